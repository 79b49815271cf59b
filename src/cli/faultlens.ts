#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../engine/support/words';
import { addAnalyze } from './commands/analyze';
import { addAtpg } from './commands/atpg';
import { addBist } from './commands/bist';
import { addCheck } from './commands/check';
import { addConvert } from './commands/convert';
import { addDictionary } from './commands/dictionary';
import { addDiagnose } from './commands/diagnose';
import { addDimacs } from './commands/dimacs';
import { addDownload } from './commands/download';
import { addFaults } from './commands/faults';
import { addGate } from './commands/gate';
import { addGrade } from './commands/grade';
import { addInsert } from './commands/insert';
import { addPapers } from './commands/papers';
import { addParallelSat } from './commands/parallel-sat';
import { addPartition } from './commands/partition';
import { addPodem } from './commands/podem';
import { addSelectScan } from './commands/select-scan';
import { addServe } from './commands/serve';
import { addShortest } from './commands/shortest';
import { addSimulate } from './commands/simulate';
import { BadInput } from './files';

const COMMANDS = [
  addServe,
  addAnalyze,
  addFaults,
  addSimulate,
  addDictionary,
  addPartition,
  addAtpg,
  addGrade,
  addPodem,
  addDiagnose,
  addInsert,
  addShortest,
  addDimacs,
  addParallelSat,
  addGate,
  addSelectScan,
  addBist,
  addConvert,
  addDownload,
  addCheck,
  addPapers,
];

async function main(): Promise<void> {
  const program = new Command('faultlens')
    .description('Explore the testability of a circuit.')
    .version(version)
    .exitOverride();
  for (const add of COMMANDS) add(program);
  // Without this check a mistyped command would be handed to `serve`, the default one.
  const [first = '-'] = process.argv.slice(2);
  const names = program.commands.map((command) => command.name());
  if (!first.startsWith('-') && ![...names, 'help'].includes(first)) {
    program.error(`error: unknown command '${first}'; use ${names.join(', ')}`);
  }
  await program.parseAsync();
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
main().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : 2);
  console.error(error instanceof BadInput ? error.message : `faultlens: ${messageOf(error)}`);
  process.exitCode = 1;
});
