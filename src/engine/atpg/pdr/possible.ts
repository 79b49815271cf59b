// The half of an invariant's check that needs no solver. Lemmas of one fact, such as "q is never 1", are often hundreds,
// and most prove each other in one pass over the gates that asks of each net which values it may have at all.

import { dataPin, flipFlopAt } from '../../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../../circuit/design';
import { siteOf, STEM, type FaultSite } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, isParity } from '../../circuit/gates';
import { flipFlopOf, holdsIn, isFaulty, valueOf, type Fact, type Question } from './facts';

/** Bit v is set if the value v is possible. X always is. */
const EITHER = 0b11;
const NO_FAULT: FaultSite = { net: -1, pin: STEM, stuck: 0 };

export interface Possible {
  /** These hold neither at the start nor after any step. */
  readonly never: ReadonlySet<Fact>;
  /** For the good circuit and for the faulty one, by net: bit v is set unless the net is never v. */
  readonly values: readonly Uint8Array[];
}

const inverse = (values: number): number => ((values & 1) << 1) | (values >> 1);

function valuesOf(design: Design, site: FaultSite, stored: Uint8Array): Uint8Array {
  const { circuit } = design;
  const { types, faninStart, fanin } = circuit;
  const values = new Uint8Array(circuit.netCount);
  for (let net = 0; net < circuit.netCount; net++) {
    const type = types[net];
    if (net === site.net && site.pin === STEM) values[net] = 1 << site.stuck;
    else if (type === Gate.FlipFlop) values[net] = stored[flipFlopAt(circuit, net)];
    else if (type === Gate.Input) values[net] = EITHER;
    else if (!isLogic(type)) values[net] = type === Gate.Undriven ? 0 : 1 << Number(type === Gate.One);
    else {
      const controlling = 1 << (controllingValue(type) & 1);
      let result = isParity(type) ? 0b01 : EITHER ^ controlling;
      for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) {
        const input = pin === site.pin ? 1 << site.stuck : values[fanin[pin]];
        if (isParity(type)) result = (input & 1 ? result : 0) | (input & 2 ? inverse(result) : 0);
        else result = ((result | input) & controlling) | (result & input);
      }
      values[net] = inversion(type) ? inverse(result) : result;
    }
  }
  return values;
}

/** The largest part of `claimed` that such a pass bears out, for the question of whether a fault shows. */
export function possibleValues(design: Design, question: Question, claimed: readonly Fact[]): Possible {
  const { circuit } = design;
  const holdsAtStart = holdsIn(question.from, question.fault);
  const never = new Set(
    claimed.filter((fact) => !holdsAtStart(fact) && rolesOf(design)[flipFlopOf(fact)] !== SCANNED),
  );
  const values = [NO_FAULT, siteOf(circuit, question.fault)].map((site, machine) => {
    for (;;) {
      const own = [...never].filter((fact) => Number(isFaulty(fact)) === machine);
      const stored = new Uint8Array(circuit.flipFlopCount).fill(EITHER);
      for (const fact of own) stored[flipFlopOf(fact)] &= ~(1 << valueOf(fact));
      const nets = valuesOf(design, site, stored);
      const refuted = own.filter((fact) => {
        const pin = dataPin(circuit, flipFlopOf(fact));
        return ((pin === site.pin ? 1 << site.stuck : nets[circuit.fanin[pin]]) >> valueOf(fact)) & 1;
      });
      if (refuted.length === 0) return nets;
      for (const fact of refuted) never.delete(fact);
    }
  });
  return { never, values };
}
