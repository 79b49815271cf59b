import { counted } from '../../engine/support/words';
import { flipFlopAt } from '../../engine/circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../../engine/circuit/design';
import { isLogic } from '../../engine/circuit/gates';
import { isClocked } from '../../engine/circuit/steps';
import { enabledNets } from '../../engine/dft/partition-view';
import { classes } from '../kit/text';
import type { Decor } from '../pictures/schematic/decor';
import type { FlipFlopStyle } from '../pictures/schematic/graph';

/** The circuit while only one group is clocked. */
export interface ClockView {
  readonly group: number;
  readonly decor: Decor;
  readonly styleOf: (flipFlop: number) => FlipFlopStyle;
}

export function clockView(design: Design, group: number): ClockView {
  const { circuit } = design;
  const enabled = enabledNets(design, group);
  const styleOf = (flipFlop: number): FlipFlopStyle => {
    const role = rolesOf(design)[flipFlop];
    return role === SCANNED ? 'cut' : isClocked(role, [group]) ? 'with-pseudo-output' : 'external';
  };
  const isDummy = (net: number): boolean =>
    flipFlopAt(circuit, net) >= 0 && styleOf(flipFlopAt(circuit, net)) === 'external';
  const decor: Decor = {
    partClass: ({ kind, net }) =>
      (kind === 'next-state' ? isDummy(net) : kind === 'gate' && !enabled[net]) && 'disabled',
    wireClass: ({ pin }) =>
      pin >= 0 && (!enabled[circuit.pinOwner[pin]] || isDummy(circuit.pinOwner[pin])) && 'disabled',
    summary(nets) {
      const states = nets.filter((net) => flipFlopAt(circuit, net) >= 0);
      const gates = nets.filter((net) => isLogic(circuit.types[net]));
      const [held, idle] = [states.filter(isDummy).length, gates.filter((net) => !enabled[net]).length];
      const isOff = states.length > 0 ? held === states.length : idle > 0 && idle === nets.length;
      const ofStates = isOff ? `pseudo input${held > 1 ? 's' : ''}` : `${held} held (SI)`;
      const ofGates = isOff ? 'disabled' : `${counted(idle, 'gate')} idle`;
      return {
        className: classes(isOff && 'pseudo'),
        remark: held > 0 ? ofStates : idle > 0 ? ofGates : undefined,
      };
    },
  };
  return { group, decor, styleOf };
}
