import { useMemo } from 'react';
import { fullScan } from '../../../engine/circuit/design';
import { stepValues } from '../../../engine/circuit/steps';
import type { Exercise } from '../../../engine/course/worked/fault-simulation';
import { randomVectors } from '../../../engine/course/worked/vectors';
import type { MethodName } from '../../../engine/formats/documents/worked-place';
import { fittingVector, useWorked } from '../../../state/features/worked';
import { useCircuit } from '../../../state/project/document';

export const METHODS: Readonly<Record<MethodName, { label: string; heading: string; idea: string }>> = {
  serial: {
    label: 'Serial',
    heading: 'Good and faulty values',
    idea: 'The whole circuit is simulated again for each fault.',
  },
  parallel: {
    label: 'Parallel',
    heading: 'A word for each line',
    idea: 'Each bit of a machine word is a circuit with its own fault, so one operation evaluates a gate in all of them.',
  },
  deductive: {
    label: 'Deductive',
    heading: 'The faults that flip each line',
    idea: 'Only the good circuit is simulated. Set operations deduce which faults would flip each line.',
  },
  concurrent: {
    label: 'Concurrent',
    heading: 'The bad gates of each gate',
    idea: 'A faulty copy of a gate exists only while it differs from the good one, and is evaluated only when its inputs change.',
  },
  tracing: {
    label: 'Critical paths',
    heading: 'Critical lines',
    idea: 'No fault is simulated. From the outputs back, each line whose flip would show has one of its faults detected.',
  },
};

/** Until the user gives a vector, it is a random one. */
export function useExercise(): Exercise {
  const [circuit, { vector, before, word, output }] = [useCircuit(), useWorked()];
  return useMemo(
    () => ({
      vector: fittingVector(circuit, vector) ?? stepValues(randomVectors(fullScan(circuit), 1)[0]),
      ...{ before: fittingVector(circuit, before), word, output },
    }),
    [circuit, vector, before, word, output],
  );
}
