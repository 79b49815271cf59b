// Both faults of every line as small flags on the schematic.

import type { Circuit } from '../../../engine/circuit/circuit';
import { faultAt, faultName, linesOfNet, STEM, type Fault } from '../../../engine/circuit/faults';
import { selectFault } from '../../../state/workspace/selection';
import type { Decor } from '../../pictures/schematic/decor';
import './shared.css';

const [WIDTH, HEIGHT] = [9, 10];

/** `classOf` says how a fault's flag looks; null leaves it out. */
export function faultFlags(circuit: Circuit, classOf: (fault: Fault) => string | null): Decor['overlay'] {
  return (nets, placeOf) =>
    [...nets].flatMap((net) =>
      linesOfNet(circuit, net).flatMap((pin) => {
        const at = placeOf({ net, pin, stuck: 0 });
        return [0, 1].map((stuck) => {
          const fault = faultAt(circuit, net, pin, stuck);
          const [className, name] = [classOf(fault), faultName(circuit, fault)];
          // A stem's pair starts at its gate, and a branch's ends at its reader.
          const offset = (pin === STEM ? -5 : 6 - 2 * WIDTH) + stuck * (WIDTH + 0.5);
          return (
            at &&
            className !== null && (
              <g
                key={fault}
                className={`fault-flag ${className}`}
                data-fault={name}
                transform={`translate(${at.x + offset},${at.y})`}
                onClick={() => selectFault(fault)}
              >
                <title>{name}</title>
                <rect y={0.4 - HEIGHT / 2} width={WIDTH} height={HEIGHT - 0.8} rx={2} />
                <text x={WIDTH / 2}>{stuck}</text>
              </g>
            )
          );
        });
      }),
    );
}
