import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { PAPER_FILES } from '../../engine/formats/paper-files';
import { counted, messageOf } from '../../engine/support/words';
import { BadInput, saveFile } from '../files';
import { print, ProgressLine } from '../output';

interface Options {
  readonly only?: readonly string[];
  readonly papers?: boolean;
  readonly source?: string;
  readonly json?: boolean;
}

const PATIENCE_MS = 60_000;

export function addDownload(program: Command): void {
  program
    .command('download')
    .description('download the ISCAS-85 and -89 benchmarks into a folder')
    .argument('<folder>', 'it gets the folders iscas85 and iscas89')
    .option('--only <names>', 'just these, as in s27,s298', (text) => text.split(','))
    .option('--papers', 'also what only the papers’ tables need: s420, s838 and, in kiss2, eight machines')
    .option('--source <url>', 'a mirror of raw.githubusercontent.com', (text) => {
      if (/^https?:/.test(text) && URL.canParse(text)) return text;
      throw new InvalidArgumentError('Give an http or https address.');
    })
    .option('--json', 'print one JSON object instead of a table')
    .action(download);
}

async function download(folder: string, options: Options, command: Command): Promise<void> {
  const catalogue = await import('../../engine/formats/catalogue');
  const { only, source } = options;
  const files = [...catalogue.BENCHMARKS, ...(options.papers ? PAPER_FILES : [])];
  const unknown = only?.find((name) => !files.some((benchmark) => benchmark.name === name));
  if (unknown !== undefined) command.error(`error: there is no benchmark '${unknown}'`);
  const get = (url: string): Promise<Response> => fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const [downloaded, kept, failures] = [[] as string[], [] as string[], [] as string[]];
  const progress = new ProgressLine();
  for (const benchmark of files.filter(({ name }) => only?.includes(name) ?? true)) {
    const file = join(folder, catalogue.folderOf(benchmark), catalogue.fileNameOf(benchmark));
    if (existsSync(file)) {
      if (!catalogue.isConverted(benchmark) && !catalogue.isIntact(benchmark, readFileSync(file)))
        console.error(`${file}:1: warning: this is not the pinned file; delete it to have that downloaded`);
      kept.push(benchmark.name);
      continue;
    }
    progress.show(`Downloading ${benchmark.name}`);
    try {
      const text = await catalogue.downloadBenchmark(benchmark, get, source);
      saveFile(file, () => (mkdirSync(dirname(file), { recursive: true }), text));
      downloaded.push(benchmark.name);
    } catch (error) {
      if (error instanceof BadInput) throw error;
      const isOffline = error instanceof catalogue.Offline;
      const advice = isOffline ? '; if you are offline, copy the .bench files into this folder instead' : '';
      failures.push(`${file}:1: ${messageOf(error)}${advice}`);
      if (isOffline) break;
    } finally {
      progress.clear();
    }
  }
  if (failures.length > 0)
    throw new BadInput([...failures, `${counted(downloaded.length, 'file')} downloaded`].join('\n'));
  print(options, { downloaded, kept }, [
    ['downloaded', downloaded.length],
    ['there already', kept.length],
    ...Object.values(catalogue.SUITES).map(({ title, credit }) => [title, credit]),
    ...(options.papers ? [['LGSynth’91', 'MCNC']] : []),
    ['source', catalogue.SOURCE_CREDIT],
  ]);
}
