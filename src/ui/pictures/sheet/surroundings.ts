import { faninOf, fanoutOf, firstGate, type Circuit } from '../../../engine/circuit/circuit';

/** Up to `limit` gates that feed `nets` through gates alone, the nearest first. */
export function feeders(
  circuit: Circuit,
  nets: readonly number[],
  limit: number,
  isWanted: (net: number) => boolean = () => true,
): number[] {
  const found = new Set(nets);
  const own = found.size;
  for (const net of found)
    for (const input of faninOf(circuit, net))
      if (input >= firstGate(circuit) && found.size < own + limit && isWanted(input)) found.add(input);
  return [...found].slice(own);
}

/** The gates and flip-flops that read those of `nets` that have at most `most` readers. */
export function readers(circuit: Circuit, nets: readonly number[], most: number): number[] {
  return nets.flatMap((net) =>
    fanoutOf(circuit, net).length > most
      ? []
      : Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]),
  );
}
