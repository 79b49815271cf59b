import { useMemo } from 'react';
import type { Exercise } from '../../../engine/course/worked/fault-simulation';
import type { MethodName } from '../../../engine/formats/documents/worked-place';
import { fittingVector, useWorked, vectorInHand } from '../../../state/features/worked';
import { useCircuit } from '../../../state/project/document';

const WORD_KEY = 'A framed bit is forced by its fault. A filled one differs from the good circuit.';

export const METHODS: Readonly<
  Record<MethodName, { label: string; heading: string; idea: string; key?: string }>
> = {
  serial: {
    label: 'Serial',
    key: WORD_KEY,
    heading: 'Good and faulty',
    idea: 'The whole circuit is simulated again for each fault.',
  },
  parallel: {
    label: 'Parallel',
    key: WORD_KEY,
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
    key: 'A bad gate in a solid frame is visible at its output. A pale gate had no event.',
    heading: 'The bad gates of each gate',
    idea: 'A faulty copy of a gate exists only while it differs from the good one, and is evaluated only when its inputs change.',
  },
  tracing: {
    label: 'Critical paths',
    heading: 'Critical lines',
    idea: 'Only stems are simulated. From the outputs back, each line whose flip would show has one of its faults detected.',
  },
};

export function useExercise(): Exercise {
  const [circuit, { vector, before, word, output }] = [useCircuit(), useWorked()];
  return useMemo(
    () => ({
      vector: vectorInHand(circuit, vector),
      ...{ before: fittingVector(circuit, before), word, output },
    }),
    [circuit, vector, before, word, output],
  );
}
