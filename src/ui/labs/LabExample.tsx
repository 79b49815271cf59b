import type { ReactElement } from 'react';
import { useLibrary } from '../../state/library';
import { openExample } from '../../state/opening';
import type { LabName } from '../../state/view';

/** Opens the first example that was made for a lab. */
export function LabExample({ lab }: { lab: LabName }): ReactElement | null {
  const example = useLibrary(({ examples }) => examples.find((each) => each.lab === lab));
  return example ? <button onClick={() => void openExample(example)}>Open “{example.title}”</button> : null;
}
