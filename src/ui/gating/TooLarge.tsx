import type { ReactElement } from 'react';
import { useLibrary } from '../../state/library';
import { openExample } from '../../state/opening';
import { Empty } from '../shared/panels';

export function TooLarge({ cause }: { cause: string }): ReactElement {
  const example = useLibrary(({ examples }) => examples.find(({ lab }) => lab === 'gated-clock'));
  return (
    <Empty>
      <p>This lab takes a KISS2 state table or a small netlist, but {cause}.</p>
      {example && <button onClick={() => void openExample(example)}>Open “{example.title}”</button>}
    </Empty>
  );
}
