// Reads a netlist in any format. Each reader but that of .bench loads when it is first needed.
//
//   const { value: circuit, problems } = await openCircuit(text, 's27.v');

import { refusalOfSize } from '../circuit/builder';
import type { Circuit } from '../circuit/circuit';
import { refusal, type Reading } from '../circuit/problems';
import type { LibraryFile } from './cells/libraries';
import { circuitName } from './files/kinds';
import { netlistFormatOf, type NetlistFormat } from './files/recognising';
import { readBench } from './netlists/bench';
import type { ReadOptions, ReadSettings } from './netlists/reader';
import { UNREAD } from './netlists/unread';

type Reader = (
  text: string,
  name: string,
  options: ReadOptions,
) => Reading<Circuit> | Promise<Reading<Circuit>>;

const READERS: Readonly<Record<NetlistFormat, () => Reader | Promise<Reader>>> = {
  bench: () => readBench,
  verilog: async () => (await import('./netlists/verilog')).readVerilog,
  'yosys-json': async () => (await import('./netlists/yosys/json')).readYosysJson,
  blif: async () => (await import('./netlists/blif')).readBlif,
  kiss2: async () => (await import('./netlists/state-table')).readStateTable,
  isc: async () => (await import('./netlists/isc')).readIsc,
  usc: async () => (await import('./netlists/usc')).readUsc,
  ntu: async () => (await import('./netlists/ntu')).readNtu,
  gatech: async () => (await import('./netlists/gatech')).readGatech,
  vhdl: () => UNREAD.vhdl,
  edif: () => UNREAD.edif,
  vcd: () => UNREAD.vcd,
  pla: () => UNREAD.pla,
  liberty: () => UNREAD.liberty,
};

export interface Source extends ReadSettings {
  /** Cell libraries, in Liberty or Verilog. */
  readonly cells?: readonly LibraryFile[];
}

export async function openCircuit(
  text: string,
  fileName: string,
  source: Source = {},
): Promise<Reading<Circuit>> {
  const given = source.cells?.length
    ? (await import('./cells/libraries')).readCellLibraries(source.cells)
    : undefined;
  if (given && !given.value)
    return refusal(
      1,
      `in the cell library ${given.fileName}, line ${given.problems[0].line}: ${given.problems[0].message}`,
    );
  const read = await READERS[netlistFormatOf(text)]();
  try {
    return await read(text, circuitName(fileName), { ...source, libraries: given?.value ?? undefined });
  } catch (error) {
    return refusalOfSize(error);
  }
}
