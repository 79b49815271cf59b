import { useMemo, type ReactElement } from 'react';
import { isEffect } from '../../../engine/atpg/podem/values';
import { faninOf, firstGate, type Circuit } from '../../../engine/circuit/circuit';
import { anchorNet, siteOf, type Fault } from '../../../engine/circuit/faults';
import type { Row, Search } from '../../../engine/course/worked/generation/log';
import { Pane } from '../../kit/panels';
import { classes } from '../../kit/text';
import { Term } from '../../kit/Tip';
import type { Decor } from '../../pictures/schematic/decor';
import { isSmall } from '../../pictures/schematic/laid-out';
import type { Matters } from '../../podem/step-sheet';
import { GatesInHand } from '../shared/GatesInHand';
import { AlgorithmChoice } from './AlgorithmChoice';
import type { Subject } from './subject';
import './generation.css';

/** A multiple backtrace can reach hundreds of gates. */
const [MOST_TRACED, MOST_FRONTIER, MOST_CARRIERS] = [8, 4, 16];

interface Props extends Subject {
  readonly search: Search;
  readonly index: number;
  readonly values: Uint8Array;
  /** Whether the row's objective and backtrace are drawn. */
  readonly showsMove: boolean;
  /** A line that a question is about, or −1. */
  readonly asked?: number;
  /** Gates that the student has asked to see, the latest last. */
  readonly trail?: readonly number[];
  readonly onPick: NonNullable<Decor['onPick']>;
}

/** The pins between the nets that a backtrace has reached, and those into the gate that it serves. */
function tracedPins(circuit: Circuit, { move }: Row): Set<number> {
  const reached = new Set((move?.backtrace ?? move?.assigned ?? []).map(({ net }) => net));
  const decided = new Set(move?.assigned.map(({ net }) => net));
  const gates = [...[...reached].filter((net) => !decided.has(net)), move?.gate ?? -1].filter(
    (net) => net >= firstGate(circuit),
  );
  return new Set(
    gates.flatMap((gate) =>
      [...faninOf(circuit, gate)].flatMap((net, at) =>
        reached.has(net) ? circuit.faninStart[gate] + at : [],
      ),
    ),
  );
}

/** The way from what was decided to an objective, the objective first. */
function pathOf(circuit: Circuit, { move }: Row): number[] {
  const reached = (move?.backtrace ?? []).map(({ net }) => net).sort((a, b) => a - b);
  const path = move?.assigned.slice(0, 1).map(({ net }) => net) ?? [];
  for (const net of reached)
    if (net >= firstGate(circuit) && faninOf(circuit, net).includes(path[0])) path.unshift(net);
  return path;
}

function mattersAt(
  circuit: Circuit,
  fault: Fault,
  rows: readonly Row[],
  index: number,
  values: Uint8Array,
  asked: number,
): Matters {
  const { move, dFrontier, jFrontier, observedAt, conflict } = rows[index];
  const gatesOf = (row: Row): number[] =>
    [row.move?.gate ?? -1, ...pathOf(circuit, row).slice(-MOST_TRACED)].filter(
      (net) => net >= firstGate(circuit),
    );
  const own = [asked, conflict, ...gatesOf(rows[index])].filter((net) => net >= 0);
  const frontier = [...(observedAt ? [observedAt.net, ...jFrontier] : dFrontier)].slice(0, MOST_FRONTIER);
  const carriers = new Set([...frontier, anchorNet(circuit, fault)]);
  for (const net of carriers)
    for (const input of net < firstGate(circuit) ? [] : faninOf(circuit, net))
      if (input >= firstGate(circuit) && isEffect(values[input]) && carriers.size < MOST_CARRIERS)
        carriers.add(input);
  return {
    needed: [...new Set(own.length > 0 && (move || asked >= 0) ? own : [anchorNet(circuit, fault)])],
    ...{ frontier, carriers: [...carriers], path: tracedPins(circuit, rows[index]) },
    upcoming: rows.slice(index + 1, index + 3).flatMap(gatesOf),
  };
}

export function RowPicture({
  circuit,
  fault,
  name,
  search,
  index,
  values,
  showsMove,
  asked = -1,
  trail,
  onPick,
}: Props): ReactElement {
  const { rows, headlines } = search;
  const matters = useMemo(() => {
    const own = mattersAt(circuit, fault, rows, index, values, asked);
    return trail?.length ? { ...own, needed: trail } : own;
  }, [circuit, fault, rows, index, values, asked, trail]);
  const decor = useMemo((): Decor => {
    const row = rows[index];
    const move = showsMove ? row.move : null;
    const demands = new Map(move?.backtrace?.map(({ net, counts }) => [net, counts]));
    const decided = asked >= 0 ? [asked] : (move?.assigned.map(({ net }) => net) ?? []);
    const isHeadline = new Set(headlines);
    return {
      ...{ values, onPick, selection: siteOf(circuit, fault), longestNote: 3 },
      partClass: ({ kind, net }) =>
        !['output', 'next-state'].includes(kind) &&
        classes(
          asked < 0 && row.dFrontier.includes(net) && 'frontier',
          asked < 0 && row.jFrontier.includes(net) && 'unjustified',
          net === row.conflict && 'conflict',
          isHeadline.has(net) && 'head-line',
          demands.has(net) && 'traced',
          decided.includes(net) && 'objective',
        ),
      wireClass: ({ pin }) => move !== null && matters.path.has(pin) && 'traced',
      note(net) {
        const counts = demands.get(net);
        if (net === asked) return '?';
        return counts && (name === 'fan' ? counts.join(':') : `${counts[1]}?`);
      },
    };
  }, [circuit, fault, name, rows, headlines, index, values, showsMove, asked, onPick, matters]);
  return (
    <Pane label="Schematic" title={<AlgorithmChoice />}>
      <GatesInHand {...{ decor, matters }} follow={matters.needed[matters.needed.length - 1]} />
      <div className="picture-note legend">
        {trail && !isSmall(circuit) && <span>Click a tag to see its gate.</span>}
        <span className="key site">fault</span>
        <span className="key objective">decided</span>
        {name !== 'd' && (
          <span className="key traced">
            <Term name="backtrace">backtrace</Term>
            {name === 'fan' && ', with its requests for 0:1'}
          </span>
        )}
        <span className="key frontier">
          <Term name="dFrontier">D-frontier</Term>
        </span>
        {name !== 'podem' && (
          <span className="key unjustified">
            <Term name="jFrontier">J-frontier</Term>
          </span>
        )}
        {name === 'fan' && (
          <span className="key head-line">
            <Term name="headline">headline</Term>
          </span>
        )}
      </div>
    </Pane>
  );
}
