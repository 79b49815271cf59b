import { useMemo } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { isCombinational } from '../../../engine/circuit/design';
import type { Fault } from '../../../engine/circuit/faults';
import type { Step } from '../../../engine/circuit/steps';
import { detectorsOf, type Cover } from '../../../engine/course/worked/cover';
import { listed } from '../../../engine/support/words';
import { useShownFaults } from '../../../state/features/worked';
import type { Vectors } from '../../../state/features/worked-vectors';
import { useTask, type Computed } from '../../../state/workspace/computed';
import { useLastKnown } from '../../kit/hooks';

export interface FaultTable {
  readonly circuit: Circuit;
  readonly faults: readonly Fault[];
  readonly steps: readonly Step[];
  /** Indexes of faults for each vector, and of vectors for each fault. */
  readonly detections: readonly Int32Array[];
  readonly detectors: readonly (readonly number[])[];
  readonly isSequence: boolean;
  /** It arrives after the rest, and a sequence has none. */
  readonly cover?: Cover;
}

/** While vectors are being typed, the last table stays up. */
export function useFaultTable({ design, steps }: Vectors): Computed<FaultTable> {
  const { faults } = useShownFaults();
  const computed = useTask('detections', steps?.length ? design : null, faults, steps ?? []);
  const [detections, isSequence] = [computed.value, !isCombinational(design)];
  const cover = useTask(
    'smallestCover',
    detections && !isSequence ? design : null,
    detections ?? [],
    faults.length,
  ).value;
  const detectors = useMemo(() => detections && detectorsOf(detections, faults.length), [detections, faults]);
  const table = useMemo(
    () =>
      detections &&
      detectors &&
      steps && { circuit: design.circuit, faults, steps, detections, detectors, isSequence, cover },
    [design, faults, steps, detections, detectors, isSequence, cover],
  );
  const known = useLastKnown(table, faults);
  return { ...computed, value: steps?.length === 0 || computed.error ? undefined : known };
}

export function coverText({ cover }: FaultTable): string {
  if (!cover)
    return 'These vectors are one sequence: each sets the state for the next, so none can be left out on its own.';
  if (cover.chosen.length === 0) return 'No vector detects any fault.';
  const numbers = listed(
    cover.chosen.map((index) => String(index + 1)),
    10,
  );
  const proof =
    cover.lowerBound === cover.chosen.length
      ? 'No fewer do.'
      : `No cover has fewer than ${cover.lowerBound}.`;
  return `${cover.chosen.length > 1 ? `Vectors ${numbers} detect` : `Vector ${numbers} detects`} all of these. ${proof}`;
}
