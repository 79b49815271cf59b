import type { ReactElement } from 'react';
import { useLibrary } from '../../state/features/library';
import { openExample } from '../../state/project/opening';
import type { LabName } from '../../state/workspace/view';

/** Opens the first example that was made for a lab. */
export function LabExample({ lab }: { lab: LabName }): ReactElement | null {
  const example = useLibrary(({ examples }) => examples.find((each) => each.lab === lab));
  return example ? <button onClick={() => void openExample(example)}>Open “{example.title}”</button> : null;
}
