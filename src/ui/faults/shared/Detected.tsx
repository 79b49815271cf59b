import { useMemo, type ReactElement } from 'react';
import { useShownFaults } from '../../../state/features/worked';
import { FaultChips } from './FaultChips';
import { listName } from './ListChoice';

/** For each fault, the first vector that detects it, or −1. */
function firstDetections(detections: readonly Int32Array[], faultCount: number): Int32Array {
  const firsts = new Int32Array(faultCount).fill(-1);
  for (let step = detections.length - 1; step >= 0; step--)
    for (const fault of detections[step]) firsts[fault] = step;
  return firsts;
}

/** Every fault that one vector detects, those that it is the first to detect in front. */
export function Detected({
  detections,
  step,
}: {
  detections: readonly Int32Array[];
  step: number;
}): ReactElement {
  const { list, faults } = useShownFaults();
  const firsts = useMemo(() => firstDetections(detections, faults.length), [detections, faults]);
  const [fresh, known] = [true, false].map((isFresh) =>
    [...detections[step]].flatMap((index) => ((firsts[index] === step) === isFresh ? faults[index] : [])),
  );
  const isFresh = new Set(fresh);
  return (
    <>
      <p data-testid="detected">
        It detects {detections[step].length.toLocaleString('en')} of the {faults.length.toLocaleString('en')}{' '}
        {listName(list)}
        {fresh.length > 0 && (
          <>
            , <b>{fresh.length.toLocaleString('en')} for the first time</b>
          </>
        )}
        .
      </p>
      <FaultChips
        key={step}
        faults={[...fresh, ...known]}
        limit={14}
        classOf={(fault) => isFresh.has(fault) && 'new'}
      />
    </>
  );
}
