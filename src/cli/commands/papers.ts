import { Option, type Command } from 'commander';
import { judgedRows, runExperiment, type RowResult, type Subject } from '../../../workers/work/papers';
import type { Circuit } from '../../engine/circuit/circuit';
import { reasonsIn, SIGNS } from '../../engine/course/papers/comparison';
import { doubtText, figureText } from '../../engine/course/papers/figures';
import { PAPER_TABLES, TABLE_NAMES, type TableName } from '../../engine/course/papers/printed';
import { fileFor, type Measured, type PaperTable } from '../../engine/course/papers/table';
import { HOLDS, judge, type Outcome } from '../../engine/course/papers/verdict';
import { openCircuit } from '../../engine/formats';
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

/** A line of a table. It has no subject if its circuit is not at hand, and no result if that was not reached. */
interface Line {
  readonly label: string;
  readonly subject?: Subject;
  readonly result?: RowResult;
}

export function addPapers(program: Command): void {
  program
    .command('papers')
    .description('try the papers’ claims, with their printed figures beside ours')
    .argument('[folder]', 'the circuits, as `download --papers` saves them; without it, our examples')
    .addOption(new Option('--table <names...>', 'just these tables').choices(TABLE_NAMES))
    .addOption(timeLimitOption('stop after this long, with the rows so far'))
    .addOption(workersOption())
    .option('--json', 'print one JSON object instead of a table')
    .action(run);
}

const opener = (path: string) => async (): Promise<Circuit> => {
  const { value, problems } = await openCircuit(await readText(path), path);
  return accept(path, { value, problems: value ? [] : problems });
};

function linesOf(table: PaperTable, atHand: readonly string[] | undefined): Line[] {
  const paths = table.circuits === 'examples' ? filesUnder(pageFile('examples')) : atHand;
  if (!paths) {
    return table.examples.map((file) => {
      const [label, path] = [file.replace(/\.\w+$/, ''), pageFile(`examples/${file}`)];
      return { label, subject: { label, path, open: opener(path) } };
    });
  }
  return table.rows.map((row) => {
    const [{ label }, file] = [row, fileFor(table, row, paths)];
    return file ? { label, subject: { label, row, ...file, open: opener(file.path) } } : { label };
  });
}

function measuredText(measured: Measured): string {
  const { value, heuristic } = measured;
  const notes = [doubtText(measured), heuristic === undefined ? '' : `heuristic ${heuristic}`].filter(
    Boolean,
  );
  return figureText(value) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

function printTable(table: PaperTable, lines: readonly Line[]): void {
  const judged = judgedRows(lines.map(({ result }) => result));
  const reasons = reasonsIn(judged.flatMap(({ cells }) => cells));
  const columns = [...table.columns, ...(table.evidence ?? [])];
  const rows = lines.map(({ label, result }): Row => {
    if (!result || 'failure' in result) return [label, result?.failure ?? 'not at hand, or not reached'];
    const texts = columns.map(({ key }, column) => {
      const [ours, cell] = [measuredText(result.measurements[key]), result.cells.at(column)];
      const note = cell?.reason ? ` [${reasons.indexOf(cell.reason) + 1}]` : '';
      return cell ? `${figureText(cell.printed)} ${SIGNS[cell.mark]} ${ours}${note}` : ours;
    });
    return [label, ...texts];
  });
  const verdict = judge(table, judged);
  const wordFor = (outcome: Outcome): string => (judged[0].cells.length > 0 ? outcome : HOLDS[outcome]);
  console.log(
    `\n${table.paper}\n${table.title}\nClaim: ${table.claim}\nVerdict: ${verdict ? wordFor(verdict.outcome) : 'none'}`,
  );
  for (const { claim, outcome, evidence } of verdict?.findings ?? [])
    console.log(`- ${claim}: ${wordFor(outcome)}. ${evidence}`);
  console.log(`${table.method}\n`);
  print({}, {}, [['Circuit', ...columns.map(({ title }) => title)], ...rows]);
  reasons.forEach((reason, index) => console.log(`[${index + 1}] ${reason}`));
}

function jsonOf(name: TableName, lines: readonly Line[]): object {
  const table = PAPER_TABLES[name];
  const { paper, title, claim, columns } = table;
  const resultOf = (result?: RowResult): object | undefined =>
    result && 'cells' in result
      ? {
          cells: result.cells,
          figures: Object.fromEntries(
            Object.entries(result.measurements).map(([key, { value, heuristic, lowerBound, spread }]) => [
              key,
              { value, heuristic, lowerBound, spread },
            ]),
          ),
        }
      : result;
  return {
    ...{ name, paper, title, claim, columns: columns.map((column) => column.title) },
    verdict: judge(table, judgedRows(lines.map(({ result }) => result))),
    rows: lines.map(({ label, subject, result }) => ({
      circuit: label,
      path: result && subject?.path,
      ...resultOf(result),
    })),
  };
}

async function run(folder: string | undefined, options: Options): Promise<void> {
  const paths = folder === undefined ? undefined : filesUnder(folder);
  const tables: object[] = [];
  if (!options.json) {
    console.log(
      paths
        ? 'Each cell is the printed figure, then ours: = the same or within its range, ★ better, ≠ different.'
        : 'These figures and verdicts are for our examples, not for the papers’ circuits.',
    );
  }
  await withPool(options.workers, (pool) =>
    runJob(
      pool,
      String,
      (context) =>
        context.closingPoolOnTime(async () => {
          const job = context.job((text: string) => text);
          for (const name of options.table ?? TABLE_NAMES) {
            const [planned, results] = [
              linesOf(PAPER_TABLES[name], paths),
              new Map<Subject | undefined, RowResult>(),
            ];
            const onResult = (subject: Subject, result: RowResult): void => {
              results.set(subject, result);
              if (options.json) job.report(`${name}: ${subject.path}`);
            };
            const subjects = planned.flatMap(({ subject }) => subject ?? []);
            await runExperiment(pool, name, subjects, onResult, () => context.endedBy() !== 'completion');
            const lines = planned.map((line) => ({ ...line, result: results.get(line.subject) }));
            if (options.json) tables.push(jsonOf(name, lines));
            else printTable(PAPER_TABLES[name], lines);
          }
        }),
      options.timeLimit,
    ),
  );
  if (options.json) print(options, { tables }, []);
}
