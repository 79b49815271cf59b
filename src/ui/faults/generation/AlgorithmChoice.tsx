import type { ReactElement } from 'react';
import { ALGORITHM_LABELS } from '../../../engine/course/worked/generation/narration';
import { ALGORITHM_NAMES, type AlgorithmName } from '../../../engine/formats/documents/worked-place';
import { setWorked, useWorked } from '../../../state/features/worked';
import { Segmented } from '../../kit/controls';

export function AlgorithmChoice(): ReactElement {
  const { algorithm, isOwnMove } = useWorked();
  return (
    <>
      <Segmented<AlgorithmName | 'all'>
        label="Algorithm"
        value={algorithm}
        options={[
          ...ALGORITHM_NAMES.map((name) => [name, ALGORITHM_LABELS[name]] as const),
          ['all', 'All three'],
        ]}
        onChange={(name) => setWorked({ algorithm: name, step: 0 })}
      />
      {algorithm !== 'all' && (
        <Segmented
          label="Who decides"
          value={isOwnMove}
          options={[
            [false, 'Watch'],
            [true, 'Your move'],
          ]}
          onChange={(isOwn) => setWorked({ isOwnMove: isOwn })}
        />
      )}
    </>
  );
}
