import { useMemo, useState, type ReactElement } from 'react';
import { faultName } from '../../engine/circuit/faults';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { memo } from '../../engine/support/memo';
import { counted } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';
import { faultTint } from '../pictures/blocks/fault-tint';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Select } from '../kit/controls';
import { seriesLetter } from '../pictures/CoverageChart';
import type { FurtherEntry } from './DesignTable';

type Entry = Pick<FurtherEntry, 'run'> & { readonly index: number };

const MOST_LISTED = 500;

const detectedCount = memo((times: Int32Array) => times.filter((time) => time !== UNDETECTED).length);

/** The faults that one design detects and another does not, on the schematic. */
export function Difference({ entries }: { entries: readonly Entry[] }): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const [chosen, setChosen] = useState({ winner: -1, loser: -1 });
  const detectedBy = ({ run }: Entry): number => (run ? detectedCount(run.detectedAt) : -1);
  const done = entries.filter((entry) => detectedBy(entry) >= 0);
  const ranked = done.toSorted((a, b) => detectedBy(a) - detectedBy(b));
  const winner = done.find(({ index }) => index === chosen.winner) ?? ranked.at(-1);
  const loser = done.find(({ index }) => index === chosen.loser) ?? ranked.find((entry) => entry !== winner);
  const [gaining, missing] = [winner?.run, loser?.run];
  const decor = useMemo(() => {
    const isGained = (index: number): boolean =>
      gaining?.detectedAt[index] !== UNDETECTED && missing?.detectedAt[index] === UNDETECTED;
    const gained = [...(gaining?.faults.filter((_, index) => isGained(index)) ?? [])];
    return faultTint(circuit, gained, gaining?.faults ?? [], 'gained');
  }, [circuit, gaining, missing]);
  if (!winner || !loser) return <SchematicPane />;

  const { faults = [] } = decor;
  const options = done.map(({ index }) => [index, seriesLetter(index)] as const);
  const title = (
    <h2 className="sentence">
      <Select
        label="Design that detects"
        value={winner.index}
        options={options}
        onChange={(index) =>
          setChosen({ winner: index, loser: index === loser.index ? winner.index : loser.index })
        }
      />
      detects,
      <Select
        label="Design that misses"
        value={loser.index}
        options={options}
        onChange={(index) =>
          setChosen({ loser: index, winner: index === winner.index ? loser.index : winner.index })
        }
      />
      misses
    </h2>
  );
  const listed = faults.slice(0, MOST_LISTED);
  return (
    <SchematicPane {...{ title, decor }}>
      <div className="picture-note legend">
        <b data-testid="difference">{counted(faults.length, 'fault')}</b>
        {faults.length > 0 && (
          <Select<number | null>
            label="Fault to show"
            value={selected !== null && listed.includes(selected) ? selected : null}
            options={[
              [null, 'marked ✕; go to…'],
              ...listed.map((fault) => [fault, faultName(circuit, fault)] as const),
            ]}
            onChange={(fault) => fault !== null && selectFault(fault)}
          />
        )}
      </div>
    </SchematicPane>
  );
}
