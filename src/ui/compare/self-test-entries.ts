import { useMemo } from 'react';
import type { SelfTestSetup } from '../../engine/formats/documents/self-test-setup';
import { cyclesFor, pointsOf } from '../../engine/labs/self-test/wiring';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { counted } from '../../engine/support/words';
import {
  changeSelfTest,
  obstacleIn,
  unpinSelfTest,
  useAliasing,
  useStudies,
  useYardstick,
} from '../../state/features/self-test';
import { useGeneration } from '../../state/features/generation';
import { useCircuit, useDocument } from '../../state/project/document';
import { setView } from '../../state/workspace/view';
import type { FurtherEntry } from './DesignTable';

const NONE: readonly SelfTestSetup[] = [];

/** The pinned self-tests. A fault that one misses counts as untestable if test generation has proved it so. */
export function useSelfTestEntries(): FurtherEntry[] {
  const [circuit, pins] = [useCircuit(), useDocument(({ selfTestPins }) => selfTestPins ?? NONE)];
  const fit = useMemo(() => pins.filter((setup) => !obstacleIn(circuit, setup)), [circuit, pins]);
  const [studies, aliasings] = [useStudies(fit).records, useAliasing(fit).records];
  const proofs = useYardstick(fit.length > 0)?.run.proofs;
  const isSampled = useGeneration(({ settings }) => settings.sample !== undefined);
  return pins.map((setup) => {
    const [study, aliasing] = [studies[fit.indexOf(setup)]?.result, aliasings[fit.indexOf(setup)]?.result];
    const [points, aliased] = [pointsOf(circuit, setup.points).length, aliasing?.aliased.length];
    const isWhole = aliasing?.checked === aliasing?.detected;
    const entry = {
      name: `self-test ${setup.lfsr.exponents[0]}/${setup.misr.exponents[0]}${points > 0 ? `, ${counted(points, 'point')}` : ''}`,
      remark: !fit.includes(setup)
        ? 'spoilt by an X'
        : aliased
          ? `${isWhole ? '' : 'at least '}${aliased} aliased`
          : undefined,
      cycles: (patterns: number) => cyclesFor(study ?? { shifts: 0 }, patterns),
      onShow: () => (changeSelfTest(setup), setView({ stage: 'labs', lab: 'self-test' })),
      onRemove: () => unpinSelfTest(setup),
    };
    if (!study) return entry;
    const { faults, detectedAt, detected, curve, seconds, cost } = study;
    const untestable = faults.filter(
      (fault, at) => detectedAt[at] === UNDETECTED && proofs?.has(fault),
    ).length;
    const aborted = faults.length - detected - untestable;
    return {
      ...entry,
      coverage: {
        tally: { faults: faults.length, detected, untestable, aborted, vectors: setup.patterns },
        curve,
        seconds,
      },
      run: isSampled ? undefined : study,
      ...{ addedGates: cost.gates, addedFlipFlops: cost.flipFlops },
    };
  });
}
