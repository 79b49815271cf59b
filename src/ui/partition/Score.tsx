import type { ReactElement } from 'react';
import { ALWAYS_CLOCKED, isCombinational, rolesOf } from '../../engine/circuit/design';
import type { TradeOffPoint } from '../../engine/dft/trade-off';
import { counted } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { plainDesign, useCircuit, useDesign } from '../../state/project/document';
import { useJob } from '../../state/workspace/jobs';
import { startTradeOff } from '../../state/features/partition';
import { Section } from '../kit/panels';

/** The best designs found so far, or undefined if nobody has asked for them. */
export function useTradeOff(): readonly TradeOffPoint[] | undefined {
  const job = useJob('tradeOff', plainDesign(useCircuit()));
  return job && (job.result ?? job.progress ?? []);
}

/** A partition is as good as the few flip-flops that it leaves to scan, against the best with as many clocks. */
export function ScoreSection(): ReactElement {
  const design = useDesign();
  const points = useTradeOff();
  const hasUngrouped = rolesOf(design).includes(ALWAYS_CLOCKED);
  const needed = useTask('scanNeeded', points && !hasUngrouped ? design : null).value;
  const clocks = Math.max(1, design.groups.filter((group) => group.length > 0).length);
  const best = points?.[clocks - 1] ?? points?.find(({ plan }) => plan.scan.length === 0);

  const verdict = (): string => {
    if (hasUngrouped) return 'Only designs with every flip-flop in a group or in the scan chain are scored.';
    if (needed === undefined || !best) return 'Scoring…';
    const fewest = best.plan.scan.length;
    const yours = `With ${isCombinational(design) ? 'full scan' : `your ${counted(clocks, 'clock')}`}, breaking every cycle takes ${counted(needed, 'scan flip-flop')}.`;
    const known = fewest === best.lowerBound ? 'possible' : 'known';
    if (needed > fewest) return `${yours} The best ${known} with ${counted(clocks, 'clock')} is ${fewest}.`;
    if (needed < fewest) return `${yours} That beats the search, which found ${fewest}!`;
    return best.clocks < clocks
      ? `${yours} But ${counted(best.clocks, 'clock')} can do that too.`
      : `✓ ${yours} That is the best ${known}.`;
  };
  return (
    <Section title="Score">
      {points ? (
        <p data-testid="score">{verdict()}</p>
      ) : (
        <div className="button-row">
          <button onClick={startTradeOff}>Score against the best</button>
        </div>
      )}
    </Section>
  );
}
