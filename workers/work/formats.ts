// Reading and writing the files that belong to an open circuit.

import { planOf, type Design } from '../../src/engine/circuit/design';
import { collapsedFaults, type Fault } from '../../src/engine/circuit/faults';
import type { Step } from '../../src/engine/circuit/steps';
import { writeTestableCircuit, writeTestBench } from '../../src/engine/export/hardware';
import { exportTest } from '../../src/engine/export/responses';
import { readTest, writeCircuit } from '../../src/engine/formats';
import { readFaultList, writeFaultList } from '../../src/engine/formats/tests/fault-list';

export const FORMAT_TASKS = {
  writeTest: (design: Design, steps: readonly Step[], fileName: string) =>
    exportTest({ design, steps }, fileName),
  readFaultList: ({ circuit }: Design, text: string) => readFaultList(text, circuit),
  writeFaultList: ({ circuit }: Design, faults?: readonly Fault[]) =>
    writeFaultList(faults ?? collapsedFaults(circuit), circuit),
  readTest: (design: Design, text: string) => {
    const { value, problems } = readTest(text, design);
    return { problems, value: value && { plan: planOf(value.design), steps: value.steps } };
  },
  writeCircuit: (design: Design, fileName: string) => writeCircuit(design.circuit, fileName),
  writeTestableCircuit,
  writeTestBench,
};
