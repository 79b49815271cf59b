// Writes a circuit. The file's extension picks the format.
//
//   const text = writeCircuit(circuit, 's27.blif');

import type { Circuit } from '../circuit/circuit';
import { writeBench } from './netlists/bench';
import { writeBlif } from './netlists/blif-writer';
import { portable } from './netlists/portable-bench';
import { writeVerilog } from './netlists/verilog-writer';

type Writer = (circuit: Circuit, options: { startsAtZero: boolean; exact: boolean }) => string;

function writePortableBench(original: Circuit, { exact }: { exact: boolean }): string {
  if (exact) return writeBench(original);
  const { circuit, changes } = portable(original);
  return writeBench(circuit) + changes.map((change) => `# For other programs: ${change}\n`).join('');
}

const WRITERS: Readonly<Record<string, Writer>> = {
  '.bench': writePortableBench,
  '.blif': writeBlif,
  '.v': (circuit, { startsAtZero }) => writeVerilog(circuit, { startsAtZero }).text,
};

export const WRITTEN_EXTENSIONS = Object.keys(WRITERS);

/**
 * An unknown extension gets .bench, which cannot say how flip-flops start.
 * An `exact` .bench is not rewritten for other programs.
 */
export function writeCircuit(
  circuit: Circuit,
  fileName: string,
  startsAtZero = false,
  exact = false,
): string {
  const extension = WRITTEN_EXTENSIONS.find((each) => fileName.toLowerCase().endsWith(each)) ?? '.bench';
  return WRITERS[extension](circuit, { startsAtZero, exact });
}
