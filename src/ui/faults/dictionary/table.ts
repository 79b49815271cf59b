import { useMemo } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import { isCombinational } from '../../../engine/circuit/design';
import type { Fault } from '../../../engine/circuit/faults';
import type { Step } from '../../../engine/circuit/steps';
import { detectorsOf, type Cover } from '../../../engine/course/worked/cover';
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
