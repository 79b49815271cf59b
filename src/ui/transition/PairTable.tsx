import { useMemo, type ReactElement } from 'react';
import type { TransitionRun } from '../../engine/atpg/transition/run';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import type { Step } from '../../engine/circuit/steps';
import { launchName } from '../../engine/circuit/transitions';
import { range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { selectFault } from '../../state/workspace/selection';
import { Empty, Pane } from '../kit/panels';
import { countColumn, Table, type Column } from '../kit/Table';

const spaced = ({ inputs, scan }: Step): string => [inputs, scan].filter(Boolean).join(' ');

/** A click on a pair selects the first fault that it is the first to detect. */
export function PairTable({ design, run }: { design: Design; run?: TransitionRun }): ReactElement {
  const { rows, columns, caught } = useMemo(() => {
    const pairs = run?.pairs ?? [];
    const caught = pairs.map((): Fault[] => []);
    run?.detectedAt.forEach((pair, index) => caught[pair]?.push(run.faults[index]));
    const columns: Column<number>[] = [
      { ...countColumn('No.', (pair: number) => pair + 1), width: '5rem' },
      ...['First vector', 'Second vector'].map((title, frame) => ({
        title,
        cell: (pair: number) => <span className="name">{spaced(pairs[pair][frame])}</span>,
      })),
      { ...countColumn('New', (pair: number) => caught[pair].length), width: '6.4rem' },
    ];
    return { rows: range(pairs.length), columns, caught };
  }, [run]);
  if (!run)
    return (
      <Pane label="Pairs">
        <Empty>
          A test of a slow line is a pair of vectors. The first sets the old value, and the second asks for
          the new one.
        </Empty>
      </Pane>
    );
  return (
    <Pane
      label="Pairs"
      title={
        <h2>
          {counted(rows.length, 'pair')}: {launchName(design, run.launch)}
        </h2>
      }
    >
      <Table
        label="Pairs"
        {...{ rows, columns }}
        onSelect={(pair) => caught[pair].length > 0 && selectFault(caught[pair][0])}
      />
    </Pane>
  );
}
