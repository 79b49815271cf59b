import type { Circuit } from '../circuit/circuit';

/** For which kind of simulation a proof holds. */
export const LOGIC_NAMES = {
  any: 'No sequence can tell the faulty circuit from the good one.',
  'three-valued': 'The proof holds for three-valued simulation from the start state.',
  'three-valued-only':
    'That is the pessimism of X: a tester that allowed for every power-up state could still tell the two circuits apart.',
} as const;

/** Why a fault is untestable. */
export const PROOFS = {
  unobservable: {
    label: 'no path to an output',
    logic: 'any',
    reason: 'No path leads from the fault to an output or a scan flip-flop.',
  },
  uncontrollable: {
    label: 'cannot be excited',
    logic: 'three-valued',
    reason: 'No sequence gives the line the opposite of its stuck value: it is only ever that value or X.',
  },
  masked: {
    label: 'every path is masked',
    logic: 'three-valued',
    reason:
      'Every path to an output passes a gate whose other input can never be set to let the effect through.',
  },
  redundant: {
    label: 'redundant logic',
    logic: 'any',
    reason:
      'Whatever the inputs and the state, the fault changes neither an output nor a flip-flop. Even full scan would not help.',
  },
  'illegal-state': {
    label: 'needs an illegal state',
    logic: 'any',
    reason:
      'The fault shows only in states that the circuit has left for good within three clock cycles of power-up.',
  },
  'never-acts': {
    label: 'never acts',
    logic: 'any',
    reason:
      'An invariant of the good circuit rules out every state in which the fault would change an output or a flip-flop.',
  },
  invariant: {
    label: 'ruled out by an invariant',
    logic: 'three-valued',
    reason:
      'Some facts about the flip-flops, in the good circuit and in the faulty one, always hold. While they do, no output can show the fault.',
  },
  'podem-exhausted': {
    label: 'PODEM ran out of choices',
    logic: 'any',
    reason: 'PODEM tried every choice, from every state, and none brings the fault’s effect to an output.',
  },
  'frames-exhausted': {
    label: 'no test of any length',
    logic: 'three-valued',
    reason:
      'Without feedback the outputs depend only on the last few vectors, and the SAT solver proved that no such vectors are a test.',
  },
  'states-exhausted': {
    label: 'all states searched',
    logic: 'three-valued',
    reason:
      'Every input was tried in every pair of states that the good and the faulty circuit can reach together.',
  },
  equivalent: {
    label: 'behaves as the good circuit',
    logic: 'any',
    reason:
      'Every input was tried in every reachable pair of states: the faulty circuit can behave exactly as the good one for ever.',
  },
  'hidden-by-x': {
    label: 'hidden by X',
    logic: 'three-valued-only',
    reason:
      'Every input was tried in every reachable pair of states, and wherever the outputs might differ one of them is X.',
  },
  'no-transition': {
    label: 'not launchable',
    logic: 'any',
    reason: 'No pair that this launch can apply makes the line change in that direction.',
  },
  'no-pair': {
    label: 'not observable',
    logic: 'three-valued',
    reason:
      'No pair that this launch can apply both makes the transition and carries it to an observed line.',
  },
} as const satisfies Record<string, { label: string; logic: keyof typeof LOGIC_NAMES; reason: string }>;

export type Proof = keyof typeof PROOFS;

/** For a circuit without flip-flops, where there is no state, scan or sequence to speak of. */
const REASONS_WITHOUT_STATE: Partial<Record<Proof, string>> = {
  unobservable: 'No path leads from the fault to an output.',
  uncontrollable: 'No vector gives the line the opposite of its stuck value.',
  redundant: 'Whatever the inputs, the fault changes no output.',
  'podem-exhausted': 'PODEM tried every choice, and none brings the fault’s effect to an output.',
};

/** @cheap */
export function proofInWords({ flipFlopCount }: Circuit, proof: Proof): { reason: string; logic: string } {
  const { reason, logic } = PROOFS[proof];
  if (flipFlopCount > 0) return { reason, logic: LOGIC_NAMES[logic] };
  return {
    reason: REASONS_WITHOUT_STATE[proof] ?? reason,
    logic: 'No vector can tell the faulty circuit from the good one.',
  };
}
