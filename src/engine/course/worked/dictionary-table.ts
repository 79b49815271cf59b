import type { Circuit } from '../../circuit/circuit';
import { faultName, type Fault } from '../../circuit/faults';
import { stepValues, type Step } from '../../circuit/steps';
import type { Cell } from '../../formats/files/csv';

/** A fault dictionary for CSV: a row for each vector, with a 1 under each fault that it detects. @cheap */
export function dictionaryTable(
  circuit: Circuit,
  faults: readonly Fault[],
  steps: readonly Step[],
  detections: readonly Int32Array[],
): Cell[][] {
  const rows = detections.map((detected, index) => {
    const marks = faults.map((): Cell => '');
    for (const fault of detected) marks[fault] = 1;
    return [index + 1, stepValues(steps[index]), ...marks];
  });
  return [['step', 'vector', ...faults.map((fault) => faultName(circuit, fault))], ...rows];
}
