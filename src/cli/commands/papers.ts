import { Option, type Command } from 'commander';
import { recomputeTable, type CircuitsAtHand, type RowResult } from '../../../workers/work/papers';
import { openCircuit } from '../../engine/formats';
import { PAPER_TABLES, TABLE_NAMES, type TableName } from '../../engine/course/papers/printed';
import { figureText, reasonsIn, SIGNS, type PaperTable } from '../../engine/course/papers/table';
import { accept, filesUnder, pageFile, readText } from '../files';
import { timeLimitOption, workersOption } from '../options';
import { print, type Row } from '../output';
import { runJob, withPool } from '../running';

interface Options {
  readonly table?: readonly TableName[];
  readonly timeLimit?: number;
  readonly workers: number;
  readonly json?: boolean;
}

export function addPapers(program: Command): void {
  program
    .command('papers')
    .description('recompute the papers’ tables, beside the printed figures')
    .argument('<folder>', 'the circuits at hand, as `download` saves them; KISS2 machines too')
    .addOption(new Option('--table <names...>', 'just these tables').choices(TABLE_NAMES))
    .addOption(timeLimitOption('stop after this long, with the rows so far'))
    .addOption(workersOption())
    .option('--json', 'print one JSON object instead of a table')
    .action(run);
}

function printTable(table: PaperTable, results: readonly (RowResult | undefined)[]): void {
  const reasons = reasonsIn(results.flatMap((result) => (result && 'cells' in result ? result.cells : [])));
  const rows = table.rows.map(({ label }, index): Row => {
    const result = results[index];
    if (!result || 'failure' in result) return [label, result?.failure ?? 'not at hand, or not reached'];
    return [
      label,
      ...result.cells.map(
        ({ printed, ours, mark, reason }) =>
          `${figureText(printed)} ${SIGNS[mark]} ${figureText(ours)}${reason ? ` [${reasons.indexOf(reason) + 1}]` : ''}`,
      ),
    ];
  });
  console.log(`\n${table.paper}\n${table.title}\n${table.method}\n`);
  print({}, {}, [['Circuit', ...table.columns.map(({ title }) => title)], ...rows]);
  reasons.forEach((reason, index) => console.log(`[${index + 1}] ${reason}`));
}

function jsonOf(name: TableName, results: readonly (RowResult | undefined)[]): object {
  const { paper, title, columns, rows }: PaperTable = PAPER_TABLES[name];
  return {
    ...{ name, paper, title, columns: columns.map((column) => column.title) },
    rows: rows.map(({ label }, index) => ({ circuit: label, ...results[index] })),
  };
}

async function run(folder: string, options: Options): Promise<void> {
  const paths = filesUnder(folder);
  const atHand: CircuitsAtHand = {
    pathsFor: (kind) => (kind === 'examples' ? filesUnder(pageFile('examples')) : paths),
    async open(path) {
      const { value, problems } = await openCircuit(await readText(path), path);
      return accept(path, { value, problems: value ? [] : problems });
    },
  };
  const tables: object[] = [];
  if (!options.json)
    console.log('Each cell is the printed figure, then ours: = the same, ★ better, ≠ different.');
  await withPool(options.workers, (pool) =>
    runJob(
      pool,
      String,
      (context) =>
        context.closingPoolOnTime(async () => {
          const job = context.job((text: string) => text);
          for (const name of options.table ?? TABLE_NAMES) {
            const results: RowResult[] = [];
            const onRow = (index: number, result: RowResult): void => {
              results[index] = result;
              if (options.json) job.report(`${name}: ${result.path}`);
            };
            await recomputeTable(pool, name, atHand, onRow, () => context.endedBy() !== 'completion');
            if (options.json) tables.push(jsonOf(name, results));
            else printTable(PAPER_TABLES[name], results);
          }
        }),
      options.timeLimit,
    ),
  );
  if (options.json) print(options, { tables }, []);
}
