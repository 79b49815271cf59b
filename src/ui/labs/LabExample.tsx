import type { ReactElement } from 'react';
import { useLibrary } from '../../state/features/library';
import { openExample } from '../../state/project/opening';
import type { LabName } from '../../state/workspace/view';

/** Opens the first example that was made for a lab, or the one with that name. */
export function LabExample(wanted: { lab: LabName } | { name: string }): ReactElement | null {
  const example = useLibrary(({ examples }) =>
    examples.find(({ lab, name }) => ('lab' in wanted ? lab === wanted.lab : name === wanted.name)),
  );
  return example ? <button onClick={() => void openExample(example)}>Open “{example.title}”</button> : null;
}
