// Where a control point would help. As PODEM traces one objective back, this traces the needs of all hard faults at
// once: forward along the likely paths to the outputs, and then backward through the gates that must be set.

import { firstGate, type Circuit } from '../../circuit/circuit';
import { siteOf, STEM, type Fault } from '../../circuit/faults';
import { controllingValue, inversion, isLogic, X } from '../../circuit/gates';
import type { Cop } from '../../measures/cop';

/**
 * At 2 × net + value: by how much a point that forces this value would raise the sum of the logarithms of the
 * faults' chances, to a first approximation. `benefits` leaves out the faults that it makes less likely. It takes one
 * pass each way for all points.
 */
export function controlGains(
  circuit: Circuit,
  measures: Cop,
  faults: Iterable<Fault>,
): Record<'gains' | 'benefits', Float64Array> {
  const { netCount, types, fanin, faninStart, fanout, fanoutStart, pinOwner } = circuit;
  const { read, pinSeen } = measures;
  /** In faults: those that need a net's readers to see a value, or its driver to give it. */
  const [needsRead, needsDriven] = [new Float64Array(2 * netCount), new Float64Array(2 * netCount)];
  /** In faults: those whose effect has to pass a stem, or a pin. */
  const [atStem, atPin] = [new Float64Array(netCount), new Float64Array(fanin.length)];
  for (const fault of faults) {
    const { net, pin, stuck } = siteOf(circuit, fault);
    (pin === STEM ? needsDriven : needsRead)[2 * net + (stuck ^ 1)]++;
    if (pin === STEM) atStem[net]++;
    else if (pin >= 0) atPin[pin]++;
  }

  for (let net = 0; net < netCount; net++) {
    if (isLogic(types[net])) {
      const controlling = controllingValue(types[net]);
      let entering = 0;
      for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) entering += atPin[pin];
      atStem[net] += entering;
      for (let pin = faninStart[net]; controlling !== X && pin < faninStart[net + 1]; pin++)
        needsRead[2 * fanin[pin] + (controlling ^ 1)] += entering - atPin[pin];
    }
    if (measures.stemSeen[net] === 1) continue;
    let total = 0;
    for (let at = fanoutStart[net]; at < fanoutStart[net + 1]; at++) total += pinSeen[fanout[at]];
    for (let at = fanoutStart[net]; total > 0 && at < fanoutStart[net + 1]; at++)
      if (pinOwner[fanout[at]] > net) atPin[fanout[at]] += (atStem[net] * pinSeen[fanout[at]]) / total;
  }

  const [gains, benefits] = [new Float64Array(2 * netCount), new Float64Array(2 * netCount)];
  for (let net = netCount - 1; net >= 0; net--) {
    for (let value = 0; value < 2; value++) {
      const [own, other] = [2 * net + value, 2 * net + (value ^ 1)];
      if (read[own] === 0) continue;
      const halved = needsRead[other] + atStem[net];
      benefits[own] = needsRead[own] * Math.log((1 + read[own]) / (2 * read[own]));
      gains[own] = benefits[own] - halved * Math.LN2;
      // A control point that is there already meets a part of the need.
      const share = Math.min(1, measures.driven[own] / read[own]);
      const need = needsDriven[own] + needsRead[own] * share;
      if (need > 0 && net >= firstGate(circuit)) passBack(circuit, read, net, value, need, needsRead);
    }
  }
  return { gains, benefits };
}

/** Where all inputs must be set each gets the whole need, and where one will do they share it by their chances. */
function passBack(
  { types, fanin, faninStart }: Circuit,
  read: Float64Array,
  net: number,
  value: number,
  need: number,
  needsRead: Float64Array,
): void {
  const inputs = fanin.subarray(faninStart[net], faninStart[net + 1]);
  const [wanted, controlling] = [value ^ inversion(types[net]), controllingValue(types[net])];
  if (controlling === X && inputs.length === 2) {
    const ways = [0, 1].map((first) => read[2 * inputs[0] + first] * read[2 * inputs[1] + (first ^ wanted)]);
    ways.forEach((chance, first) => {
      const share = chance === 0 ? 0 : (need * chance) / (ways[0] + ways[1]);
      needsRead[2 * inputs[0] + first] += share;
      needsRead[2 * inputs[1] + (first ^ wanted)] += share;
    });
  } else if (wanted === controlling) {
    const total = inputs.reduce((chances, input) => chances + read[2 * input + wanted], 0);
    for (const input of inputs)
      needsRead[2 * input + wanted] += (need * read[2 * input + wanted]) / (total || 1);
  } else if (controlling !== X || inputs.length === 1) {
    for (const input of inputs) needsRead[2 * input + wanted] += need;
  }
}
