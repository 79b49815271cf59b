import type { Circuit } from '../../../engine/circuit/circuit';
import { anchorNet, type Fault } from '../../../engine/circuit/faults';
import { range } from '../../../engine/support/lists';
import type { Decor } from '../schematic/decor';
import './fault-tint.css';

/** The shares at which the shade deepens. */
const STEPS = [0, 0.1, 0.25, 0.5];

/** Marks some faults, and tints each block by the share of its faults that are marked. `word` says what those are. */
export function faultTint(
  circuit: Circuit,
  faults: readonly Fault[],
  among: Iterable<Fault>,
  word: string,
): Decor {
  const countsOf = (list: Iterable<Fault>): Int32Array => {
    const counts = new Int32Array(circuit.netCount);
    for (const fault of list) counts[anchorNet(circuit, fault)]++;
    return counts;
  };
  const [marked, all] = [countsOf(faults), countsOf(among)];
  return {
    faults,
    summary(nets) {
      const [part, whole] = [marked, all].map((counts) =>
        nets.reduce((total, net) => total + counts[net], 0),
      );
      return {
        className: `marked-${STEPS.filter((step) => part > step * whole).length}`,
        remark: part > 0 ? `✕ ${part} of ${whole}` : `${whole > 0 ? `0 of ${whole}` : 'no faults'}`,
      };
    },
    legend: (
      <div
        className="tint-key"
        role="img"
        aria-label={`The deeper a block’s red, the more of its faults are ${word}`}
      >
        <span>✕ {word}: 0</span>
        {range(STEPS.length + 1).map((step) => (
          <i key={step} className={`marked-${step}`} />
        ))}
        <span>over half</span>
      </div>
    ),
  };
}
