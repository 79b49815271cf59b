import type { ReactElement } from 'react';
import { LabExample } from '../labs/LabExample';
import { Empty } from '../kit/panels';

export function TooLarge({ cause }: { cause: string }): ReactElement {
  return (
    <Empty>
      <p>This lab takes a KISS2 state table or a small netlist, but {cause}.</p>
      <LabExample lab="gated-clock" />
    </Empty>
  );
}
