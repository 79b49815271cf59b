import { useMemo, type ReactElement } from 'react';
import { faultName, siteOf, STEM } from '../../engine/circuit/faults';
import type { SelfTestStudy } from '../../engine/labs/self-test/study';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { scanned, useSelfTestSetup } from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';
import { useLastKnown } from '../kit/hooks';
import { Table, type Column } from '../kit/Table';
import { chanceColumn } from './chance';

interface Props {
  readonly study: SelfTestStudy;
  /** Places in the list of faults. */
  readonly missed: readonly number[];
}

/** The missed faults and then the detected ones, the latest first. COP says whether each is hard to excite or to see. */
export function HardestFaults({ study: { faults, chances, detectedAt }, missed }: Props): ReactElement {
  const [circuit, selected, { points }] = [useCircuit(), useSelectedFault(), useSelfTestSetup()];
  const measures = useLastKnown(useTask('cop', scanned(circuit), { points }).value, circuit);
  const columns = useMemo((): Column<number>[] => {
    const excited = (place: number): number => {
      const { net, pin, stuck } = siteOf(circuit, faults[place]);
      return (pin === STEM ? measures?.driven : measures?.read)?.[2 * net + (stuck ^ 1)] ?? NaN;
    };
    const time = (place: number): number =>
      detectedAt[place] === UNDETECTED ? Infinity : detectedAt[place] + 1;
    return [
      {
        title: 'Hardest faults',
        width: 'minmax(12rem, 1.5fr)',
        cell: (place) => <span className="name">{faultName(circuit, faults[place])}</span>,
        sortKey: (place) => faultName(circuit, faults[place]),
      },
      {
        ...{ title: 'First seen', numeric: true, sortKey: time },
        cell: (place) =>
          time(place) < Infinity ? time(place).toLocaleString('en') : <span className="error">missed</span>,
      },
      chanceColumn('COP: excited', excited),
      chanceColumn('COP: seen', (place) => chances[place] / excited(place)),
      chanceColumn('COP: detected', (place) => chances[place]),
    ];
  }, [circuit, faults, chances, detectedAt, measures]);
  const rows = useMemo(
    () => [
      ...missed.toSorted((a, b) => chances[a] - chances[b]),
      ...[...faults.keys()]
        .filter((place) => detectedAt[place] !== UNDETECTED)
        .sort((a, b) => detectedAt[b] - detectedAt[a]),
    ],
    [faults, missed, chances, detectedAt],
  );
  return (
    <div className="pane">
      <Table
        label="Hardest faults"
        {...{ rows, columns }}
        isSelected={(place) => faults[place] === selected}
        onSelect={(place) => selectFault(faults[place])}
      />
    </div>
  );
}
