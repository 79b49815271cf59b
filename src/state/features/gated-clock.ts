import { create } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { hasSameStructure } from '../../engine/circuit/edits';
import type { PARTS } from '../../engine/formats/documents/place';
import type { LoopChoice } from '../../engine/labs/gated-clock/activation';
import type { Variant } from '../../engine/labs/gated-clock/variants';
import { DEFAULT_BUDGET, type VariantName } from '../../engine/labs/gated-clock/words';
import { memo } from '../../engine/support/memo';
import { useTask, type Computed } from '../workspace/computed';
import { useCircuit, useHistory } from '../project/document';

export type GatingView = (typeof PARTS)['gated-clock'][number];

interface GatingLab {
  readonly view: GatingView;
  readonly variant: VariantName;
  /** Without it, the likeliest loops within the budget are used. */
  readonly aim: 'saving' | undefined;
  readonly budget: number;
  /** The user's own choice of self-loops, which holds for one circuit. */
  readonly picked: { readonly circuit: Circuit; readonly states: readonly number[] } | null;
}

export const useGatingLab = create<GatingLab>(() => ({
  view: 'loops',
  variant: 'gated',
  aim: 'saving',
  budget: DEFAULT_BUDGET,
  picked: null,
}));

// A rename leaves the states as they were.
useHistory.subscribe(({ present }, { present: before }) => {
  const [{ picked }, circuit] = [useGatingLab.getState(), present?.design.circuit];
  if (!picked || !circuit || circuit === before?.design.circuit || present?.home !== before?.home) return;
  if (hasSameStructure(picked.circuit, circuit)) useGatingLab.setState({ picked: { ...picked, circuit } });
});

/** The lab always works with one clock and from reset, whatever the document's design. */
export const resetDesign = memo((circuit: Circuit) => makeDesign(circuit, { start: 'reset' }));

export function useLoopChoice(): LoopChoice {
  const [circuit, { aim, budget, picked }] = [useCircuit(), useGatingLab()];
  return picked?.circuit === circuit ? { states: picked.states } : aim ? { aim } : { budget };
}

/** Each waits for the one before, so that one cancel ends them all. */
export function useVariants(isReady: boolean): Record<VariantName, Computed<Variant>> {
  const [design, choice] = [resetDesign(useCircuit()), useLoopChoice()];
  const original = useTask('gatedVariant', isReady ? design : null, choice, 'original');
  const gated = useTask('gatedVariant', original.value ? design : null, choice, 'gated');
  const observable = useTask('gatedVariant', gated.value ? design : null, choice, 'observable');
  const resynthesized = useTask('gatedVariant', observable.value ? design : null, choice, 'resynthesized');
  const irredundant = useTask('gatedVariant', resynthesized.value ? design : null, choice, 'irredundant');
  const controllable = useTask('gatedVariant', irredundant.value ? design : null, choice, 'controllable');
  return { original, gated, observable, resynthesized, irredundant, controllable };
}
