import { useMemo, type ReactElement } from 'react';
import { pair } from '../../../engine/atpg/podem/values';
import { firstGate, type Circuit } from '../../../engine/circuit/circuit';
import { anchorNet, faultAt, STEM, type Fault } from '../../../engine/circuit/faults';
import type { Worksheet } from '../../../engine/course/worked/fault-simulation/worksheet';
import { setWorked } from '../../../state/features/worked';
import { useCircuit } from '../../../state/project/document';
import { selectFaultOnLine, useSelectedFault } from '../../../state/workspace/selection';
import { Pane } from '../../kit/panels';
import type { Decor } from '../../pictures/schematic/decor';
import { readers } from '../../pictures/sheet/surroundings';
import type { Matters } from '../../podem/step-sheet';
import { GatesInHand } from '../shared/GatesInHand';

/** The gates of so many later stops are drawn too, so that the picture holds still for a while. */
const GATES_AHEAD = 5;

interface Props {
  readonly sheet: Worksheet;
  readonly stop: number;
  readonly vector: string;
  /** Tracing knows every value from the start. */
  readonly isBackward: boolean;
}

function decorAt(circuit: Circuit, { sheet, stop, vector, isBackward }: Props, fault: Fault | null): Decor {
  const { lines, good, entries, stops } = sheet;
  const written = entries.filter((entry) => entry.stop <= stop);
  const values = new Uint8Array(circuit.netCount);
  const show = (line: number, flips: boolean): void => {
    if (lines[line].pin === STEM) values[lines[line].net] = pair(good[line], good[line] ^ Number(flips));
  };
  if (isBackward) lines.forEach((_, line) => show(line, false));
  else for (const { line, faults } of written) show(line, fault !== null && faults.includes(fault));
  const idOf = ({ net, pin }: { net: number; pin: number }): number => faultAt(circuit, net, pin, 0);
  const critical = new Set(written.flatMap(({ line, isCritical }) => (isCritical ? idOf(lines[line]) : [])));
  const flip = (net: number): void =>
    setWorked({ vector: [...vector].with(net, vector[net] === '0' ? '1' : '0').join('') });
  return {
    values,
    partClass: ({ kind, net }) => kind !== 'output' && net === stops[stop].net && 'objective',
    wireClass: (wire) => critical.has(idOf(wire)) && 'traced',
    onPick: (net, pin) =>
      pin === STEM && net < firstGate(circuit) ? flip(net) : selectFaultOnLine(net, pin),
  };
}

function mattersAt(
  circuit: Circuit,
  { sheet: { stops, lines }, stop, isBackward }: Props,
  fault: Fault | null,
): Matters {
  const nets = stops.slice(stop, stop + 1 + GATES_AHEAD).flatMap(({ net }) => (net >= 0 ? net : []));
  const atEnd = fault !== null ? anchorNet(circuit, fault) : (lines.findLast(({ isEnd }) => isEnd)?.net ?? 0);
  const [needed = atEnd] = nets;
  return {
    ...{ needed: [needed], upcoming: nets.slice(1), frontier: [], path: new Set() },
    carriers: isBackward ? readers(circuit, [needed], 6) : [],
  };
}

/** The values so far, the gate in hand, the critical paths, and where the selected fault shows. */
export function StopPicture(props: Props): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const { sheet, stop, vector, isBackward } = props;
  // A pass shows its own fault, even if none is selected.
  const own = sheet.passes?.machines[sheet.passes.shown];
  const fault = selected ?? (own?.length === 1 ? own[0] : null);
  const [decor, matters] = useMemo(() => {
    const shown = { sheet, stop, vector, isBackward };
    return [decorAt(circuit, shown, fault), mattersAt(circuit, shown, fault)] as const;
  }, [circuit, sheet, stop, vector, isBackward, fault]);
  return (
    <Pane label="Schematic" tools={<span className="muted">Click an input to flip it.</span>}>
      <GatesInHand {...{ decor, matters }} follow={matters.needed[0]} />
      <div className="picture-note legend">
        <span className="key objective">in hand</span>
        {isBackward ? (
          <span className="key traced">critical</span>
        ) : (
          <span>D and D̄: flipped by the selected fault</span>
        )}
      </div>
    </Pane>
  );
}
