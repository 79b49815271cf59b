import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../engine/support/words';
import { BadInput } from './files';

/** A command that is named loads alone, since loading them all takes longer than a small circuit's test. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  serve: async () => (await import('./commands/serve')).addServe,
  analyze: async () => (await import('./commands/analyze')).addAnalyze,
  faults: async () => (await import('./commands/faults')).addFaults,
  simulate: async () => (await import('./commands/simulate')).addSimulate,
  dictionary: async () => (await import('./commands/dictionary')).addDictionary,
  partition: async () => (await import('./commands/partition')).addPartition,
  atpg: async () => (await import('./commands/atpg')).addAtpg,
  grade: async () => (await import('./commands/grade')).addGrade,
  podem: async () => (await import('./commands/podem')).addPodem,
  diagnose: async () => (await import('./commands/diagnose')).addDiagnose,
  insert: async () => (await import('./commands/insert')).addInsert,
  shortest: async () => (await import('./commands/shortest')).addShortest,
  dimacs: async () => (await import('./commands/dimacs')).addDimacs,
  'parallel-sat': async () => (await import('./commands/parallel-sat')).addParallelSat,
  gate: async () => (await import('./commands/gate')).addGate,
  'select-scan': async () => (await import('./commands/select-scan')).addSelectScan,
  bist: async () => (await import('./commands/bist')).addBist,
  convert: async () => (await import('./commands/convert')).addConvert,
  download: async () => (await import('./commands/download')).addDownload,
  check: async () => (await import('./commands/check')).addCheck,
  papers: async () => (await import('./commands/papers')).addPapers,
};

async function main(): Promise<void> {
  const program = new Command('faultlens')
    .description('Explore the testability of a circuit.')
    .version(version)
    .exitOverride();
  const [first = '-'] = process.argv.slice(2);
  const names = Object.keys(COMMANDS);
  // Without this check a mistyped command would be handed to `serve`, the default one.
  if (!first.startsWith('-') && ![...names, 'help'].includes(first)) {
    program.error(`error: unknown command '${first}'; use ${names.join(', ')}`);
  }
  const loading = (names.includes(first) ? [first] : names).map((name) => COMMANDS[name]());
  for (const add of await Promise.all(loading)) add(program);
  await program.parseAsync();
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
main().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : 2);
  console.error(error instanceof BadInput ? error.message : `faultlens: ${messageOf(error)}`);
  process.exitCode = 1;
});
