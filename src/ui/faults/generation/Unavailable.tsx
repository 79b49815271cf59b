import type { ReactElement } from 'react';
import type { Refusal } from '../../../engine/course/worked/logic';
import type { Computed } from '../../../state/workspace/computed';
import { Awaiting, Empty, Pane } from '../../kit/panels';
import { AlgorithmChoice } from './AlgorithmChoice';

/** Stands in for a search that is running, has failed, or was refused. */
export function Unavailable({
  computed,
  refusal,
}: {
  computed: Computed<unknown>;
  refusal?: Refusal;
}): ReactElement {
  return (
    <Pane label="Search" title={<AlgorithmChoice />}>
      {refusal ? (
        <Empty>
          <p>{refusal.refusal} Watch PODEM, on the Test stage, takes any fault.</p>
        </Empty>
      ) : (
        <Awaiting computed={computed} doing="Searching" />
      )}
    </Pane>
  );
}
