// Reading and writing the files that belong to an open circuit.

import { uninitialisedNote } from '../../src/engine/atpg/start-advice';
import { planOf, type Design } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';
import { writeTestableCircuit, writeTestBench } from '../../src/engine/export/hardware';
import { mismatchesOf } from '../../src/engine/export/mismatches';
import { writeCircuit } from '../../src/engine/formats/writing';
import { readFaultList, writeFaultList } from '../../src/engine/formats/tests/fault-list';

export const FORMAT_TASKS = {
  writeTest: async (design: Design, steps: readonly Step[], fileName: string) =>
    (await import('../../src/engine/export/responses')).exportTest({ design, steps }, fileName),
  readFaultList: ({ circuit }: Design, text: string) => readFaultList(text, circuit),
  writeFaultList: ({ circuit }: Design, faults?: readonly Fault[]) =>
    writeFaultList(faults ?? collapsedFaults(circuit), circuit, { forHope: true }),
  readTest: async (design: Design, text: string) => {
    const { value, problems } = (await import('../../src/engine/formats/tests')).readTest(text, design);
    return {
      problems,
      value: value && { plan: planOf(value.design), steps: value.steps, mismatches: mismatchesOf(value) },
    };
  },
  writeCircuit: (design: Design, fileName: string) => writeCircuit(design.circuit, fileName),
  uninitialisedNote,
  writeTestableCircuit,
  writeTestBench,
};
