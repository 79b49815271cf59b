// Automatic designs. The first answer is adopted at once and each better one after it, as one undo step.

import { create } from 'zustand';
import { makeDesign, type Design } from '../../engine/circuit/design';
import { PLAIN_RECIPE, type Certificate, type Choice, type Recipe } from '../../engine/dft/recipe';
import type { TradeOffPoint } from '../../engine/dft/trade-off';
import { takeAid } from './aids';
import { reportFailure } from '../workspace/activity';
import { request } from '../workspace/computed';
import { changePlan, currentDocument, plainDesign, useDesign } from '../project/document';
import { cancelJobs, startJob } from '../workspace/jobs';
import { designKey } from '../workspace/keys';

export type Wishes = Partial<Omit<Recipe, 'start'>>;

/** What is known about the last automatic design. It is shown only while that design is current. */
const useCertified = create<{ key?: string; certificate?: Certificate }>(() => ({}));

export function useCertificate(): Certificate | undefined {
  const design = useDesign();
  return useCertified(({ key, certificate }) => (key === designKey(design) ? certificate : undefined));
}

/** One clock and full scan leave nothing to choose, so they are no aid in a lesson. */
function mayChoose({ method, clocks = 1, scan }: Wishes): boolean {
  return (method !== 'init' && clocks === 1 && scan !== 'cycles') || takeAid('partition');
}

let adoptions = 0;

/** Returns a function that adopts choices, until the user or a later search changes the design. */
function adopter(gesture = `automatic ${adoptions}`): (choice: Choice | null) => void {
  cancelJobs('choose', 'scanCycles');
  const own = ++adoptions;
  const { page } = currentDocument();
  let expected = currentDocument().design;
  return (choice) => {
    if (!choice || own !== adoptions || currentDocument().design !== expected) return;
    // The search was an aid for the lesson's page on which it began.
    if (currentDocument().page !== page) return;
    changePlan(choice.plan, gesture);
    expected = currentDocument().design;
    useCertified.setState({ key: designKey(expected), certificate: choice.certificate });
  };
}

function choose(
  wishes: Wishes,
  effort: number,
  onProgress?: (choice: Choice) => void,
): Promise<Choice | null> {
  const { circuit, start } = currentDocument().design;
  return startJob('choose', plainDesign(circuit), [{ ...PLAIN_RECIPE, ...wishes, start }, effort], {
    label: 'Choosing a design',
    onProgress,
  });
}

/** The open circuit's design for some wishes, or null if the circuit changed or the work failed. */
export async function designFor(wishes: Wishes): Promise<Design | null> {
  if (!mayChoose(wishes)) return null;
  const { circuit } = currentDocument().design;
  const choice = await choose(wishes, 1);
  return choice && currentDocument().design.circuit === circuit ? makeDesign(circuit, choice.plan) : null;
}

export function adoptRecipe(
  wishes: Wishes,
  { effort = 1, gesture }: { effort?: number; gesture?: string } = {},
): void {
  if (!mayChoose(wishes)) return;
  const adopt = adopter(gesture);
  void choose(wishes, effort, adopt).then(adopt);
}

/** Keeps the groups, and scans what is left of their cycles. */
export function scanRemainingCycles(): void {
  if (!takeAid('partition')) return;
  const onProgress = adopter();
  void startJob('scanCycles', currentDocument().design, [], {
    label: 'Choosing scan flip-flops',
    onProgress,
  }).then(onProgress);
}

export function adoptPoint({ plan, lowerBound }: TradeOffPoint): void {
  if (!takeAid('partition')) return;
  const { circuit, start } = currentDocument().design;
  const adopt = adopter();
  const certificate = {
    minimises: 'scan flip-flops',
    found: plan.scan.length,
    lowerBound,
    clique: [],
  } as const;
  request('Balancing', 'balance', makeDesign(circuit, plan)).then(
    (groups) => adopt({ plan: { ...plan, groups, start }, certificate }),
    reportFailure('Balancing'),
  );
}

export function startTradeOff(): void {
  void startJob('tradeOff', plainDesign(currentDocument().design.circuit), [], {
    label: 'Finding the best designs',
  });
}
