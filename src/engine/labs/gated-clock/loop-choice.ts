// Which self-loops stop the clock.

import { copyOf } from '../../circuit/simplify';
import { cheapest, range, sum } from '../../support/lists';
import { addActivation, productsFor } from './on-set';
import type { Original } from './original';
import { idlenessOf, loopShares } from './self-loops';
import { savingOver } from './switching';
import { DEFAULT_BUDGET } from './words';

/**
 * The states whose self-loops to use; or the likeliest, within a budget for the function's literals as a share of the
 * machine's pins; or those that save most switching.
 */
export type LoopChoice =
  { readonly states: readonly number[] } | { readonly budget: number } | { readonly aim: 'saving' };

/** A rarer loop is never worth a gate. */
const LEAST_SHARE = 1e-6;
/** In sets of loops × the machine's nets: what the search for a saving may simulate. */
const MOST_WORK = 15_000;

export function chosenLoops(original: Original, choice: LoopChoice): number[] {
  if ('states' in choice) return choice.states.filter((state) => idlenessOf(original).loops[state].size > 0);
  return 'budget' in choice ? likeliestWithin(original, choice.budget) : mostSaving(original);
}

/** Likeliest first. */
function loopsWorthTrying(original: Original): number[] {
  const shares = loopShares(original);
  return range(shares.length)
    .filter((state) => shares[state] !== null)
    .sort((a, b) => (shares[b] ?? 0) - (shares[a] ?? 0))
    .filter((state, rank) => rank === 0 || (shares[state] ?? 0) > LEAST_SHARE);
}

/** The likeliest self-loop, then each next likeliest that keeps the function within the budget. */
function likeliestWithin(original: Original, budget: number): number[] {
  const loops = loopsWorthTrying(original);
  const literalsFor = (states: number[]): number =>
    sum(productsFor(original, states).map(({ inputs }) => inputs.replaceAll('-', '').length));
  const picked = loops.slice(0, 1);
  for (const state of loops.slice(1))
    if (literalsFor([...picked, state]) <= budget * original.machine.circuit.fanin.length) picked.push(state);
  return picked;
}

/**
 * Adds or drops one loop at a time while that saves more. It keeps at least one, so that there is a gated machine to
 * test even where none pays.
 */
function mostSaving(original: Original): number[] {
  const { circuit } = original.machine;
  const loops = loopsWorthTrying(original);
  if (loops.length < 2) return loops;
  // Not the inputs of the reported figure, which the choice would flatter.
  const savingOf = savingOver(original.machine, 2);
  const costs = new Map<string, number>();
  const costOf = (states: number[]): number => {
    const known = costs.get(String(states));
    if (known !== undefined) return known;
    const builder = copyOf(circuit, circuit.name);
    const stop = builder.unusedName('stop');
    addActivation(builder, stop, original, states);
    builder.output(stop);
    const cost = -savingOf({ circuit: builder.buildOrThrow(), gating: 'hidden' });
    costs.set(String(states), cost);
    return cost;
  };
  const hasWorkLeft = (): boolean => costs.size < Math.max(8, MOST_WORK / circuit.netCount);
  const improved = (start: number[]): number[] => {
    let best = start;
    for (let before: number[] = []; before !== best;) {
      before = best;
      for (const state of loops) {
        const toggled = loops.filter((each) => best.includes(each) !== (each === state));
        if (toggled.length > 0 && hasWorkLeft() && costOf(toggled) < costOf(best)) best = toggled;
      }
    }
    return best;
  };
  // All loops together can have a simpler function than most subsets, so the climb starts from both ends.
  const starts = [likeliestWithin(original, DEFAULT_BUDGET), loops.slice(0, 1), loops];
  return cheapest(starts.toSorted((a, b) => costOf(a) - costOf(b)).map(improved), costOf) ?? loops;
}
