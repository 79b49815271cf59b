// Your move: the values that a student fills in after a decision, each with its reason.

import { bitIn, FAULTY, GOOD, UNKNOWN, valueIn, valueName } from '../../../atpg/podem/values';
import { faninOf, STEM, type Circuit } from '../../../circuit/circuit';
import { siteOf, type Fault } from '../../../circuit/faults';
import { GATE_NAMES } from '../../../circuit/gates';
import type { Implication } from './board';
import type { Row } from './log';

/** Of the lines that change, and of those beside them that stay X. */
const [MOST_CHANGED, MOST_UNCHANGED] = [5, 1];

export interface Question {
  readonly net: number;
  readonly value: number;
  /** What decides the value, short of saying it. */
  readonly clue: string;
}

/** In the order in which the values follow. `values` are those after `row`. */
export function questionsAfter(circuit: Circuit, fault: Fault, row: Row, values: Uint8Array): Question[] {
  const [{ names, types }, site] = [circuit, siteOf(circuit, fault)];
  const seenAt = (net: number, pin: number): number =>
    pin === site.pin && values[net] !== UNKNOWN
      ? (values[net] & GOOD) | valueIn(FAULTY, site.stuck)
      : values[net];
  const clueFor = ({ net, by, gate }: Omit<Implication, 'value'>): string => {
    const [kind, stuck] = [
      GATE_NAMES[types[gate]],
      site.pin === STEM && site.net === net ? ` And it is stuck at ${site.stuck}.` : '',
    ];
    if (by === 'sensitization')
      return `Every path of the effect goes through the ${kind} ${names[gate]}, which ${names[net]} must not block.`;
    if (by === 'backward')
      return `The ${kind} ${names[gate]} must give ${bitIn(GOOD, values[gate])}, and only one value of ${names[net]} allows that.${stuck}`;
    const inputs = Array.from(faninOf(circuit, gate), (input, at) =>
      valueName(seenAt(input, circuit.faninStart[gate] + at)),
    );
    return `${names[net]} is ${kind}(${inputs.join(', ')}).${stuck}`;
  };
  const changed = row.implied.slice(0, MOST_CHANGED);
  const unchanged = row.stillOpen
    .slice(0, row.implied.length > MOST_CHANGED ? 0 : MOST_UNCHANGED)
    .map((gate) => ({ net: gate, gate, by: 'forward' as const }));
  return row.conflict >= 0
    ? []
    : [...changed, ...unchanged].map((each) => ({
        net: each.net,
        value: values[each.net],
        clue: clueFor(each),
      }));
}
