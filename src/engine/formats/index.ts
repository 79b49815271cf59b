import { refusalOfSize } from '../circuit/builder';
import type { Circuit } from '../circuit/circuit';
import type { Design } from '../circuit/design';
import type { Reading } from '../circuit/problems';
import type { Step } from '../circuit/steps';
import { synthesize } from '../fsm/synthesis';
import { readBench, writeBench } from './netlists/bench';
import { looksLikeBlif, readBlif } from './netlists/blif';
import { writeBlif } from './netlists/blif-writer';
import { looksLikeCsvTest, readCsvTest, writeCsvTest } from './tests/csv-test';
import { readHopeTest, writeHopeTest } from './tests/hope-test';
import { circuitName } from './files/kinds';
import { looksLikeKiss2, readKiss2 } from './netlists/kiss2';
import { portable } from './netlists/portable-bench';
import { readTestFile, writeTestFile, type Test } from './tests/test-file';
import { linesOf, looksLikeVerilog, looksLikeYosysJson, withoutTestBenches } from './files/text';
import { writeVerilog } from './netlists/verilog-writer';

/** Content decides what is read, since extensions are often missing or wrong; the extension decides what is written. */
interface CircuitFormat {
  readonly extension: string;
  readonly reader?: {
    recognises(text: string): boolean;
    read(text: string, name: string): Reading<Circuit>;
  };
  write?(circuit: Circuit, options: { startsAtZero: boolean; exact: boolean }): string;
}

interface TestFormat {
  readonly extension: string;
  recognises(text: string, design: Design): boolean;
  read(text: string, design: Design): Reading<Test>;
  write(steps: readonly Step[], design: Design): string;
}

function readStateTable(text: string, name: string): Reading<Circuit> {
  const { value: table, problems } = readKiss2(text, name);
  return { value: table && synthesize(table), problems };
}

function writePortableBench(original: Circuit, { exact }: { exact: boolean }): string {
  if (exact) return writeBench(original);
  const { circuit, changes } = portable(original);
  return writeBench(circuit) + changes.map((change) => `# For other programs: ${change}\n`).join('');
}

/** Text that no reader recognises is .bench. Verilog's readers load on demand, in openCircuit(). */
const CIRCUIT_FORMATS: readonly CircuitFormat[] = [
  { extension: '.bench', write: writePortableBench },
  { extension: '.kiss2', reader: { recognises: looksLikeKiss2, read: readStateTable } },
  { extension: '.blif', reader: { recognises: looksLikeBlif, read: readBlif }, write: writeBlif },
  { extension: '.v', write: (circuit, { startsAtZero }) => writeVerilog(circuit, { startsAtZero }).text },
];

/** For formats that hold steps alone, and take the design as given. */
function ofSteps(read: (text: string, design: Design) => Reading<Step[]>): TestFormat['read'] {
  return (text, design) => {
    const { value: steps, problems } = read(text, design);
    return { value: steps && { design, steps }, problems };
  };
}

/** The first that recognises a text reads it. */
const TEST_FORMATS: readonly TestFormat[] = [
  {
    extension: '.json',
    // An object further down is JSON with something before it, and gets JSON's error.
    recognises: (text) => /^\s*[{[]|\n\{\s*"/.test(text),
    read: readTestFile,
    write: writeTestFile,
  },
  { extension: '.csv', recognises: looksLikeCsvTest, read: ofSteps(readCsvTest), write: writeCsvTest },
  { extension: '.test', recognises: () => true, read: ofSteps(readHopeTest), write: writeHopeTest },
];

export const WRITTEN_EXTENSIONS = CIRCUIT_FORMATS.filter(({ write }) => write).map(
  ({ extension }) => extension,
);
export const TEST_EXTENSIONS = TEST_FORMATS.map(({ extension }) => extension);

function formatNamed<Format extends { extension: string }>(
  formats: readonly Format[],
  fileName: string,
): Format | undefined {
  return formats.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
}

export function readCircuit(text: string, fileName: string): Reading<Circuit> {
  const read = CIRCUIT_FORMATS.find(({ reader }) => reader?.recognises(text))?.reader?.read ?? readBench;
  try {
    return read(text, circuitName(fileName));
  } catch (error) {
    return refusalOfSize(error);
  }
}

export interface Source {
  /** Cell libraries, in Liberty or Verilog. */
  readonly cells?: readonly { readonly fileName: string; readonly text: string }[];
  /** Which data pin of a .bench MUX comes first: the one for select = 0, as by default, or as ABC has it. */
  readonly mux?: 'zero-first' | 'one-first';
  /** 1 gives the circuit that release 0.1 gave, which a project that it saved depends on. */
  readonly reader?: 1;
  /** Verilog's top module; by default the one that no other uses. */
  readonly top?: string;
  /** Told when the wait for Yosys begins. */
  readonly onYosys?: () => void;
}

/** Reads any format. Besides those of readCircuit() that is Verilog and Yosys JSON, whose readers load on demand. */
export async function openCircuit(
  text: string,
  fileName: string,
  { top, onYosys }: Source = {},
): Promise<Reading<Circuit>> {
  const isVerilog = looksLikeVerilog(text);
  if (!isVerilog && !looksLikeYosysJson(text)) return readCircuit(text, fileName);
  const [lines, name] = [withoutTestBenches(linesOf(text).join('\n')), circuitName(fileName)];
  const gates = isVerilog && (await import('./netlists/verilog')).readGateVerilog(lines, name, top);
  if (gates) return gates;
  onYosys?.();
  return (await import('./netlists/yosys')).readWithYosys(lines, name, top).catch(refusalOfSize);
}

/**
 * The extension picks the format; an unknown one gets .bench, which cannot say how flip-flops start.
 * An `exact` .bench is not rewritten for other programs.
 */
export function writeCircuit(
  circuit: Circuit,
  fileName: string,
  startsAtZero = false,
  exact = false,
): string {
  return (formatNamed(CIRCUIT_FORMATS, fileName)?.write ?? writePortableBench)(circuit, {
    startsAtZero,
    exact,
  });
}

export function readTest(text: string, design: Design): Reading<Test> {
  return (TEST_FORMATS.find(({ recognises }) => recognises(text, design)) ?? TEST_FORMATS[0]).read(
    text,
    design,
  );
}

/** The extension picks the format; an unknown one gets our own, which can hold any test. */
export function writeTest({ steps, design }: Test, fileName: string): string {
  return (formatNamed(TEST_FORMATS, fileName) ?? TEST_FORMATS[0]).write(steps, design);
}
