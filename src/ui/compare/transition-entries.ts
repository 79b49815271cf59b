import { fullyScanned } from '../../engine/circuit/design';
import { LAUNCH_NAMES, launchName, pairCycles } from '../../engine/circuit/transitions';
import { hardwareCost } from '../../engine/dft/insertion';
import { percent } from '../../engine/support/words';
import { forgetPairs, useJobsByLaunch, useStuckAtYield } from '../../state/features/transition';
import { changePlan, useDesign } from '../../state/project/document';
import { setView } from '../../state/workspace/view';
import type { FurtherEntry } from './DesignTable';

/** The generated tests of transition faults. A pair counts as its two vectors. */
export function useTransitionEntries(): FurtherEntry[] {
  const design = fullyScanned(useDesign());
  const jobs = useJobsByLaunch(design);
  const yields = { capture: useStuckAtYield(design, 'capture'), shift: useStuckAtYield(design, 'shift') };
  return LAUNCH_NAMES.flatMap((launch) => {
    const [job, free] = [jobs[launch], yields[launch]];
    if (!job) return [];
    const found = job.result ?? job.progress;
    return {
      name: `transitions, ${launchName(design, launch).replace('launch ', '').replace('two vectors', 'pair')}`,
      remark: free && `stuck-at test: ${percent(free.detected, free.faults)}`,
      coverage: found && {
        seconds: found.seconds,
        tally: { ...found.tally, vectors: 2 * found.tally.vectors },
        curve: found.curve.map(([pairs, detected]) => [2 * pairs, detected] as const),
      },
      cycles: (vectors) => pairCycles(design, vectors / 2),
      addedGates: hardwareCost(design).gates,
      onShow() {
        changePlan(design);
        setView({ stage: 'test', testMode: 'transition', launch, hasOwnPairs: false });
      },
      onRemove: () => forgetPairs(job),
    };
  });
}
