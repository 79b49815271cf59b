// The tasks of the Faults stage, and how each starts out from what that stage shows.

import type { FaultListKind } from '../../../engine/circuit/fault-lists';
import { stepValues } from '../../../engine/circuit/steps';
import { randomVectors } from '../../../engine/course/worked/vectors';
import { oneOf } from '../../../engine/formats/documents/place';
import { ALGORITHM_NAMES } from '../../../engine/formats/documents/worked-place';
import { COLLAPSED_LISTS } from '../../../engine/formats/documents/worked-tasks';
import { fullScan, makeDesign, type Design } from '../../../engine/circuit/design';
import { useWorked, vectorInHand } from '../../../state/features/worked';
import { currentDocument } from '../../../state/project/document';
import { selectedFaultName } from '../../../state/workspace/place';

const GIVEN_VECTORS = 6;

function shownList(): FaultListKind {
  const { list } = useWorked.getState();
  return list === 'own' ? 'all' : list;
}

/** The typed vectors if they are plain rows for `design`, and otherwise a few random ones. */
function givenVectors(design: Design): string {
  const random = randomVectors(design, GIVEN_VECTORS).map(stepValues);
  const typed = currentDocument().vectors.trim().split(/\s+/);
  return (
    typed.every((row) => /^[01X]+$/i.test(row) && row.length === random[0].length) ? typed : random
  ).join(' ');
}

const circuit = (): Design['circuit'] => currentDocument().design.circuit;
const ofFault = ({ fault }: { fault: string }): { fault: string } => ({ fault });

export const WORKED_KINDS = {
  collapse: {
    ...{ label: 'Collapse the faults', without: ['worked'] as const },
    keys: () => ({ list: oneOf(COLLAPSED_LISTS, shownList()) ?? 'collapsed' }),
  },
  class: { label: 'Name a fault’s class', without: ['worked'] as const, keys: ofFault },
  responses: {
    ...{ label: 'Simulate vectors', without: ['worked'] as const },
    keys: () => ({ vectors: givenVectors(makeDesign(circuit())), fault: selectedFaultName() }),
  },
  detected: {
    ...{ label: 'List a vector’s faults', without: ['worked'] as const },
    keys: () => ({ vector: vectorInHand(circuit(), useWorked.getState().vector), list: shownList() }),
  },
  cover: {
    ...{ label: 'Find a smallest cover', without: ['worked'] as const },
    keys: () => ({ vectors: givenVectors(fullScan(circuit())), list: shownList() }),
  },
  'all-tests': { label: 'Give all tests of a fault', without: ['worked'] as const, keys: ofFault },
  moves: {
    ...{ label: 'Run an algorithm by hand', without: ['worked', 'podem', 'hint'] as const },
    keys: ({ fault }: { fault: string }) => ({
      fault,
      algorithm: oneOf(ALGORITHM_NAMES, useWorked.getState().algorithm) ?? 'podem',
    }),
  },
};
