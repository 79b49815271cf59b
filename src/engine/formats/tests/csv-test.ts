// A test as a spreadsheet holds it: a row for each step and, under a row of headings, a column for each input.
// A column that is headed by an output holds the expected responses.
//
//   const { value: steps, problems } = readCsvTest(text, design);

import type { Design } from '../../circuit/design';
import { ProblemList, quoted, refusal } from '../../circuit/problems';
import { allowsClocks, controlledNames, makeStep, stepValues, type Step } from '../../circuit/steps';
import { counted, listed } from '../../support/words';
import { readCsv, writeCsv, type CsvRow } from '../files/csv';
import { readHopeTest, RESET_LINE } from './hope-test';
import { NEEDS_RESETTABLE, type Vectors } from './test';

const CLOCKS_HEADING = /^clocks?( pulsed)?$/i;
const RESET_HEADING = /^reset first$/i;
const NUMBER_HEADING = /^(|#|no\.?|(step|vector|time|cycle|test|pattern)( no\.?)?)$/i;

const MOST_TITLE_ROWS = 10;

function valueOf(cell: string): string | undefined {
  if (/^[01][.,]0+$/.test(cell)) return cell[0];
  if (/^(true|false)$/i.test(cell)) return /^t/i.test(cell) ? '1' : '0';
  return /^[01xX-]$/.test(cell) ? cell.replace(/[x-]/, 'X') : undefined;
}

function isHeading({ cells }: CsvRow, names: readonly string[]): boolean {
  const words = cells.filter((cell) => cell !== '' && !valueOf(cell));
  // An input may be called x, and some benchmarks' inputs are numbers.
  const namesAll = names.every((name) => cells.includes(name)) && !cells.every((cell) => /^[01]$/.test(cell));
  return namesAll || words.some((word) => /[^\d\sxX-]/.test(word));
}

export function looksLikeCsvTest(text: string, design: Design): boolean {
  const start = text.slice(0, 1_000_000).replace(/^\uFEFF/, '');
  const firstLine = /^[ \t]*([^\s*#]|#[,;\t]).*/m.exec(start)?.[0] ?? '';
  if (/^\s*(\d+\s*:|[01xX\s-]+[*#])/.test(firstLine)) return false;
  if (design.start === 'resettable' && RESET_LINE.test(firstLine)) return false;
  const first = readCsv(firstLine).value?.at(0);
  return (
    /^"?sep=/i.test(start) ||
    (first !== undefined &&
      (/"|true|false|\.0/i.test(firstLine) || isHeading(first, controlledNames(design))))
  );
}

export function readCsvTest(text: string, design: Design): Vectors {
  const [{ value: all, problems: flaws }, names] = [readCsv(text), controlledNames(design)];
  if (!all) return { value: null, problems: flaws };
  // A title may stand above the headings.
  const headingAt = all
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((row) => isHeading(row, names) && !names.map(columnFinder(row.cells, names)).includes(-1));
  const rows = all.slice(Math.max(0, headingAt));
  if (rows.length === 0 || !isHeading(rows[0], names)) return readUnheaded(rows, design);
  const [{ line: headingLine, cells: headings }, ...body] = rows;
  const columnOf = columnFinder(headings, names);
  const columns = names.map(columnOf);
  // One heading over whole vectors, such as "inputs", names nothing. Anything else there is a vector with a slip in it.
  if (headings.length === 1 && columns[0] < 0)
    return readUnheaded(/^[a-z ]{4,}$/i.test(headings[0]) ? body : rows, design);
  const missing = names.filter((_, index) => columns[index] < 0);
  if (missing.length > 0) {
    return refusal(
      headingLine,
      `no column is headed ${listed(missing.map(quoted))}; name every input in the first row, or leave that row out`,
    );
  }

  const problems = new ProblemList();
  const used = new Set(columns);
  const { circuit } = design;
  const ports = new Set(circuit.declaredInputs);
  const [clocksColumn, resetColumn] = [CLOCKS_HEADING, RESET_HEADING].map((pattern) =>
    headings.findIndex((heading, at) => !used.has(at) && !ports.has(heading) && pattern.test(heading)),
  );
  const outputNames = Array.from(circuit.outputs, (net) => circuit.names[net]);
  // An output may be an input or a scan flip-flop too, and then has a second column or none.
  const outputColumns = outputNames.map(
    columnFinder(
      headings.map((heading, at) => (used.has(at) ? '' : heading)),
      outputNames,
    ),
  );
  for (const column of outputColumns) used.add(column);
  const unknown = headings.filter(
    (heading, at) =>
      !used.has(at) && at !== clocksColumn && at !== resetColumn && !NUMBER_HEADING.test(heading),
  );
  if (unknown.length > 0)
    problems.warning(headingLine, `passed over, as no input of the circuit: ${listed(unknown.map(quoted))}`);
  if (body.length === 0) problems.error(headingLine, 'there are no vectors below these headings');

  const steps = body.map(({ line, cells }) => {
    const values = columns.map((column) => valueOf(cells[column] ?? ''));
    const wrong = values.indexOf(undefined);
    const clocksCell = cells[clocksColumn] ?? '';
    const clocks = clocksOf(clocksCell);
    const reset = valueOf(cells[resetColumn] || '0');
    if (cells.slice(headings.length).some(Boolean) || columns[wrong] >= cells.length)
      problems.error(
        line,
        `this row has ${counted(cells.length, 'cell')}, but there are ${headings.length} headings`,
      );
    else if (wrong >= 0)
      problems.error(
        line,
        `${quoted(cells[columns[wrong]])} under ${quoted(names[wrong])} is not a value; use 0, 1 or X`,
      );
    else if (clocks && !allowsClocks(design, clocks))
      problems.error(
        line,
        `the design cannot pulse clocks ${quoted(clocksCell)}; it has ${counted(design.groups.length, 'group')}`,
      );
    else if (reset !== '0' && reset !== '1')
      problems.error(
        line,
        `${quoted(cells[resetColumn])} under ${quoted(headings[resetColumn])} is not 0 or 1`,
      );
    else if (reset === '1' && design.start !== 'resettable')
      problems.error(line, `this row ${NEEDS_RESETTABLE}`);
    else if (cells.every((cell) => cell === '-'))
      problems.warning(line, 'this row of dashes is read as a vector of X');
    return makeStep(design, values.join(''), clocks, reset === '1');
  });
  if (outputColumns.every((column) => column < 0)) return problems.finish(steps);
  const responses = body.map(({ line, cells }) => {
    const values = outputColumns.map((column) =>
      valueOf((cells[column] || 'X').replace(/^L$/i, '0').replace(/^H$/i, '1')),
    );
    const wrong = values.indexOf(undefined);
    if (wrong >= 0)
      problems.warning(
        line,
        `${quoted(cells[outputColumns[wrong]])} under ${quoted(outputNames[wrong])} is not a value, so it is not checked`,
      );
    return { line, values: values.map((value) => value ?? 'X').join('') };
  });
  return { ...problems.finish(steps), responses };
}

/** A heading in another letter case will do, unless it is exactly another input's name. */
function columnFinder(headings: readonly string[], names: readonly string[]): (name: string) => number {
  const known = new Set(names);
  const byHeading = (spell: (heading: string) => string): Map<string, number> =>
    new Map(headings.map((heading, column) => [spell(heading), column] as const).reverse());
  const [exact, folded] = [
    byHeading(String),
    byHeading((heading) => (known.has(heading) ? '' : heading.toLowerCase())),
  ];
  return (name) => exact.get(name) ?? folded.get(name.toLowerCase()) ?? -1;
}

/** "all", "none", "2" or "1+3". People count clocks from 1. */
function clocksOf(cell: string): number[] | undefined {
  if (/^(all)?$/i.test(cell)) return undefined;
  return /^none$/i.test(cell) ? [] : cell.split('+').map((group) => Number(group) - 1);
}

/** Without headings the cells are plain rows of bits, each kept on its own line for the messages. */
function readUnheaded(rows: readonly CsvRow[], design: Design): Vectors {
  const lines: string[] = [];
  for (const { line, cells } of rows)
    lines[line - 1] = cells.map((cell) => valueOf(cell) ?? cell.replaceAll('\n', ' ')).join(' ');
  return readHopeTest(lines.join('\n'), design);
}

export function writeCsvTest(steps: readonly Step[], design: Design): string {
  const hasClocks = steps.some(({ clocks }) => clocks);
  const hasResets = steps.some(({ reset }) => reset);
  const clocksCell = ({ clocks }: Step): string =>
    clocks ? clocks.map((group) => group + 1).join('+') || 'none' : 'all';
  return writeCsv([
    [
      'step no.',
      ...(hasResets ? ['reset first'] : []),
      ...controlledNames(design),
      ...(hasClocks ? ['clocks pulsed'] : []),
    ],
    ...steps.map((step, index) => [
      index + 1,
      ...(hasResets ? [Number(step.reset === true)] : []),
      ...stepValues(step),
      ...(hasClocks ? [clocksCell(step)] : []),
    ]),
  ]);
}
