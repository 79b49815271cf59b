import type { Circuit } from '../circuit/circuit';
import type { Design } from '../circuit/design';
import type { Reading } from '../circuit/problems';
import type { Step } from '../circuit/steps';
import { synthesize } from '../fsm/synthesis';
import { readBench, writeBench } from './bench';
import { looksLikeBlif, readBlif } from './blif';
import { writeBlif } from './blif-writer';
import { readHopeTest, writeHopeTest } from './hope-test';
import { looksLikeKiss2, readKiss2 } from './kiss2';
import { readTestFile, writeTestFile, type Test } from './test-file';
import { linesOf, looksLikeVerilog, looksLikeYosysJson, withoutTestBenches } from './text';
import { writeVerilog } from './verilog-writer';

interface Format {
  readonly extension: string;
  /** Content decides, since extensions are often missing or wrong. The last entry of a table takes the rest. */
  recognises(text: string): boolean;
}

interface CircuitFormat extends Format {
  read(text: string, name: string): Reading<Circuit>;
}

interface TestFormat extends Format {
  read(text: string, design: Design): Reading<Test>;
  write(steps: readonly Step[], design: Design): string;
}

const CIRCUIT_FORMATS: readonly CircuitFormat[] = [
  {
    extension: '.kiss2',
    recognises: looksLikeKiss2,
    read(text, name) {
      const { value: table, problems } = readKiss2(text, name);
      return { value: table && synthesize(table), problems };
    },
  },
  { extension: '.blif', recognises: looksLikeBlif, read: readBlif },
  { extension: '.bench', recognises: () => true, read: readBench },
];

const CIRCUIT_WRITERS: Readonly<Record<string, (circuit: Circuit) => string>> = {
  '.bench': writeBench,
  '.blif': writeBlif,
  '.v': (circuit) => writeVerilog(circuit).text,
};

export const WRITTEN_EXTENSIONS = Object.keys(CIRCUIT_WRITERS);

const TEST_FORMATS: readonly TestFormat[] = [
  {
    extension: '.json',
    recognises: (text) => /^\s*[{[]/.test(text),
    read: readTestFile,
    write: writeTestFile,
  },
  {
    extension: '.test',
    recognises: () => true,
    read(text, design) {
      const { value: steps, problems } = readHopeTest(text, design);
      return { value: steps && { design, steps }, problems };
    },
    write: writeHopeTest,
  },
];

function formatOf<Entry extends Format>(formats: readonly Entry[], text: string): Entry {
  return formats.find((format) => format.recognises(text)) ?? formats[formats.length - 1];
}

/** "s27" from "circuits/s27.bench". */
function circuitName(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(\.[a-z]\w*)?\.gz$|\.[a-z]\w*$/i, '') || 'circuit';
}

export function readCircuit(text: string, fileName: string): Reading<Circuit> {
  return formatOf(CIRCUIT_FORMATS, text).read(text, circuitName(fileName));
}

export interface Source {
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
  const gates = isVerilog && (await import('./verilog')).readGateVerilog(lines, name, top);
  if (gates) return gates;
  onYosys?.();
  return (await import('./yosys')).readWithYosys(lines, name, top);
}

/** The extension picks the format; an unknown one gets .bench. */
export function writeCircuit(circuit: Circuit, fileName: string): string {
  return CIRCUIT_WRITERS[
    WRITTEN_EXTENSIONS.find((extension) => fileName.toLowerCase().endsWith(extension)) ?? '.bench'
  ](circuit);
}

export function readTest(text: string, design: Design): Reading<Test> {
  return formatOf(TEST_FORMATS, text).read(text, design);
}

/** The extension picks the format; an unknown one gets our own, which can hold any test. */
export function writeTest({ steps, design }: Test, fileName: string): string {
  const format = TEST_FORMATS.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
  return (format ?? TEST_FORMATS[0]).write(steps, design);
}
