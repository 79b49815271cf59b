import { useWorked } from '../../../state/features/worked';

/** The lists that collapsing goes through, and the rule of each. */
export const LEVELS = {
  all: 'Every stem and every fanout branch, stuck at 0 and stuck at 1.',
  collapsed:
    'An input stuck at a gate’s controlling value has the same tests as the output stuck at what that value gives. One fault of each class stays.',
  dominance:
    'Any test for an input stuck at a gate’s non-controlling value detects a fault of the output too, so that fault’s class is dropped.',
  checkpoints:
    'Inputs, flip-flop outputs and branches. Tests for all of these detect every fault, if none is redundant, no gate is an XOR, and there is no state.',
} as const;

export type Level = keyof typeof LEVELS;

export function useLevel(): Level {
  return useWorked(({ list }) => (list in LEVELS ? (list as Level) : 'all'));
}
