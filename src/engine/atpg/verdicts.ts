/** Why a fault is untestable. `logic` says for which simulation the proof holds. */
export const PROOFS = {
  'podem-exhausted': {
    label: 'PODEM ran out of choices',
    logic: 'any',
    reason: 'PODEM tried every choice, from every state, and none brings the fault’s effect to an output.',
  },
} as const satisfies Record<string, { label: string; logic: 'any' | 'three-valued'; reason: string }>;

export type Proof = keyof typeof PROOFS;

export const LOGIC_NAMES = {
  any: 'No sequence tells the faulty circuit from the good one.',
  'three-valued': 'The proof holds for three-valued simulation.',
} as const;
