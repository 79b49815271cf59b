// Venkatraman, Seth and Agrawal's Table 1.

import { fullScan, type Design } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { leftByPodem, PAPER_LAB, studyVirtually } from '../../../labs/parallel-sat/study';
import { rescuesIn, rescueText, studyTotals, type PaperTotals } from '../../../labs/parallel-sat/table';
import { counted, percent } from '../../../support/words';
import { UNKNOWN_CAUSE } from '../comparison';
import { isBelow, NO_FIGURE } from '../figures';
import type { Figure, Figures, Measured, Measurements } from '../table';

const MORE_BACKTRACKS = 100;

const ratio = (slow: PaperTotals, { time }: PaperTotals): Figure =>
  time > 0 ? Number((slow.time / time).toFixed(2)) : NO_FIGURE;

export async function sharedSearch({ circuit }: Design, printed: Figures): Promise<Measurements> {
  const design = fullScan(circuit);
  const faults = [...collapsedFaults(circuit)];
  const hardFaults = leftByPodem(design, faults, PAPER_LAB.backtracks);
  const results = [];
  for (const fault of hardFaults) results.push(await studyVirtually(design, fault, PAPER_LAB));
  const study = { hardFaults, results };
  const { single, parallel, patient, learning } = studyTotals(study);
  const [count, printedCount] = [hardFaults.length, Number(printed.hard)];

  const whyOtherFaults = (): string => {
    if (!(printedCount < count))
      return `The paper’s PODEM leaves more than ours does without a single backtrack. ${UNKNOWN_CAUSE}`;
    const fewer = leftByPodem(design, faults, MORE_BACKTRACKS).length;
    const both = `ours leaves ${count} without backtracks and ${fewer} with ${MORE_BACKTRACKS}`;
    return fewer <= printedCount
      ? `The count depends on PODEM’s limit, which the paper does not give: ${both}.`
      : `The limit of PODEM does not explain it: ${both}, and ${learning.untestable} are redundant. ${UNKNOWN_CAUSE}`;
  };
  const settledFirst = ({ byOrdering: { F1 } }: PaperTotals, figure?: Figure): Measured => {
    const shares = [percent(F1, count), percent(Number(figure), printedCount)];
    const reason =
      shares[0] === shares[1]
        ? `Only the number of hard faults differs: F1 settles ${shares[0]} of them in both.`
        : `F1 settles ${shares[0]} of our hard faults and ${printedCount > 0 ? shares[1] : 'none'} of the paper’s, which it does not name. ${UNKNOWN_CAUSE}`;
    return { value: F1, reason };
  };
  const redundantOnOne = results.filter(
    (result) => result.single.status === 'aborted' && result.learning.status === 'untestable',
  ).length;
  const timeOuts = count - single.byOrdering.F1;
  return {
    hard: { value: count, reason: printedCount === count ? undefined : whyOtherFaults() },
    firstOnOne: settledFirst(single, printed.firstOnOne),
    firstOnSix: settledFirst(parallel, printed.firstOnSix),
    droppedByOne: {
      value: single.aborted,
      reason:
        single.aborted === 0
          ? `One processor settles all of our hard faults in time; the paper does not name its own. ${UNKNOWN_CAUSE}`
          : patient?.aborted === 0 && isBelow(printed.droppedByOne, single.aborted)
            ? `The count depends on the time-out: ${PAPER_LAB.processors} times as much leaves none.`
            : `Redundant among them: ${redundantOnOne}. Left with ${PAPER_LAB.processors} times the time-out: ${patient?.aborted}. ${UNKNOWN_CAUSE}`,
    },
    droppedBySix: {
      value: parallel.aborted,
      reason: `${rescueText(study, PAPER_LAB.processors)} Why the paper’s solver finishes them is unknown.`,
    },
    speedUp: {
      value: ratio(single, parallel),
      reason: `One processor meets a time-out on ${counted(timeOuts, 'fault')}, and six are busy ${percent(parallel.utilisation, 1)} of the time. The paper counts seconds on other faults; what that changes is unknown.`,
    },
    droppedRedundant: { value: rescuesIn(study).droppedRedundant },
  };
}
