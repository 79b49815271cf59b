// The formats in one place, for scripts and the command line. The page imports the parts, so that readers load on demand.

import { refusalOfSize } from '../circuit/builder';
import type { Circuit } from '../circuit/circuit';
import type { Reading } from '../circuit/problems';
import { circuitName } from './files/kinds';
import { netlistFormatOf, type NetlistFormat } from './files/recognising';
import { readBench } from './netlists/bench';
import { readBlif } from './netlists/blif';
import { readGatech } from './netlists/gatech';
import { readIsc } from './netlists/isc';
import { readNtu } from './netlists/ntu';
import { readStateTable } from './netlists/state-table';
import { UNREAD } from './netlists/unread';
import { readUsc } from './netlists/usc';

export { openCircuit, type Source } from './opening';
export { readTest, TEST_EXTENSIONS, writeTest } from './tests';
export { writeCircuit, WRITTEN_EXTENSIONS } from './writing';

const AT_HAND: Partial<Record<NetlistFormat, (text: string, name: string) => Reading<Circuit>>> = {
  ...{ blif: readBlif, kiss2: readStateTable, isc: readIsc, usc: readUsc, ntu: readNtu, gatech: readGatech },
  ...UNREAD,
};

/** Reads at once all but Verilog and Yosys JSON, which may have to wait for Yosys in openCircuit(). */
export function readCircuit(text: string, fileName: string): Reading<Circuit> {
  try {
    return (AT_HAND[netlistFormatOf(text)] ?? readBench)(text, circuitName(fileName));
  } catch (error) {
    return refusalOfSize(error);
  }
}
