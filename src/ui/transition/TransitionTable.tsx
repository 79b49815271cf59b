import { useMemo, useState, type ReactElement } from 'react';
import { statusOf } from '../../engine/atpg/test-run';
import type { TransitionRun } from '../../engine/atpg/transition/run';
import { PROOFS } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import { lineName, siteOf } from '../../engine/circuit/faults';
import { LAUNCH_NAMES, SLOWNESS } from '../../engine/circuit/transitions';
import { range } from '../../engine/support/lists';
import { capitalised, counted } from '../../engine/support/words';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';
import { Select } from '../kit/controls';
import { Empty, Pane } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { FaultFilter, StatusLabel } from '../test/FaultTable';
import {
  indexIn,
  REACHES,
  reachName,
  reachOf,
  shortLaunchName,
  SLOW_MARKS,
  type Reach,
  type Runs,
} from './reach';

interface Props {
  readonly design: Design;
  readonly runs: Runs;
  readonly reach: Reach | null;
  /** What to call a fault that is neither detected nor untestable. */
  readonly missedText: string;
  readonly onReach: (reach: Reach | null) => void;
}

export function TransitionTable({ design, runs, reach, missedText, onReach }: Props): ReactElement {
  const { circuit } = design;
  const [fault, [query, setQuery]] = [useSelectedFault(), useState('')];
  const first = runs.capture ?? runs.shift;
  const { rows, columns } = useMemo(() => {
    const faults = first?.faults ?? [];
    const line = (index: number): string => lineName(circuit, siteOf(circuit, faults[index]));
    const wanted = query.trim().toLowerCase();
    const statusColumn = (run: TransitionRun): Column<number> => {
      const text = (index: number): string => {
        const proof = run.proofs.get(run.faults[index]);
        if (statusOf(run, index) === 'detected') return `pair ${run.detectedAt[index] + 1}`;
        return proof ? PROOFS[proof].label : missedText;
      };
      return {
        title: capitalised(shortLaunchName(design, run.launch)),
        width: 'minmax(8rem, 1.3fr)',
        cell: (index) => <StatusLabel status={statusOf(run, index)} text={text(index)} />,
        sortKey: (index) => run.detectedAt[index],
        text,
      };
    };
    const columns: Column<number>[] = [
      {
        title: 'Slow line',
        width: 'minmax(9rem, 1.2fr)',
        cell: (index) => (
          <span className="name fault-name" title={`${line(index)} ${SLOWNESS[faults[index] & 1]}`}>
            <span>{line(index)}</span> <b className="slow-sign">{SLOW_MARKS.signs[faults[index] & 1]}</b>
          </span>
        ),
        sortKey: line,
        text: (index) => `${line(index)} ${SLOWNESS[faults[index] & 1]}`,
      },
      ...LAUNCH_NAMES.flatMap((launch) => (runs[launch] ? statusColumn(runs[launch]) : [])),
    ];
    const isShown = (index: number): boolean =>
      (reach === null || reachOf(runs, index) === reach) &&
      (wanted === '' || line(index).toLowerCase().includes(wanted));
    return { rows: range(faults.length).filter(isShown), columns };
  }, [design, circuit, runs, first, reach, query, missedText]);
  if (!first)
    return (
      <Pane label="Faults">
        <Empty>Each fault’s status will be listed here.</Empty>
      </Pane>
    );

  const selected = fault === null ? -1 : indexIn(circuit, first, fault);
  const tools = (
    <>
      {runs.capture && runs.shift && (
        <Select<Reach | null>
          label="Faults shown"
          value={reach}
          options={[[null, 'all'], ...REACHES.map((each) => [each, reachName(design, each)] as const)]}
          onChange={onReach}
        />
      )}
      <FaultFilter query={query} onChange={setQuery} />
    </>
  );
  return (
    <Pane label="Faults" title={<h2>{counted(rows.length, 'fault')}</h2>} tools={tools}>
      <Table
        label="Transition faults"
        {...{ rows, columns }}
        isSelected={(index) => index === selected}
        onSelect={(index) => selectFault(first.faults[index])}
      />
    </Pane>
  );
}
