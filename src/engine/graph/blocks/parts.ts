// Cuts a block that is too large for one sheet into parts, between which signals run one way only.

import { firstGate, type Circuit } from '../../circuit/circuit';
import { cheapest, range } from '../../support/lists';
import { leaf, SHEET_SIZE, type BlockKind, type Draft } from './block';

/** The smaller half of a cut has at least this share. */
const LEAST_SHARE = 0.3;

/** Each net after those that it reads, with every cone in one stretch. */
function inConeOrder(circuit: Circuit, nets: readonly number[]): number[] {
  const isState = (net: number): boolean => net >= circuit.inputCount && net < firstGate(circuit);
  const { faninStart, fanin } = circuit;
  const waiting = new Set(nets);
  const unread = new Set(nets);
  for (const net of nets)
    for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) unread.delete(fanin[pin]);
  const order: number[] = [];
  for (const root of nets.filter((net) => isState(net) || unread.has(net))) {
    const path = waiting.delete(root) ? [{ net: root, pin: faninStart[root] }] : [];
    while (path.length > 0) {
      const top = path[path.length - 1];
      const input = top.pin < faninStart[top.net + 1] ? fanin[top.pin++] : -1;
      if (input < 0) {
        order.push(top.net);
        path.pop();
      } else if (!isState(input) && waiting.delete(input)) path.push({ net: input, pin: faninStart[input] });
    }
  }
  return order;
}

/** Halves `order` where the fewest nets cross, and so on until each part fits a sheet. */
function halved(circuit: Circuit, order: readonly number[]): Draft {
  const size = order.length;
  if (size <= SHEET_SIZE) return leaf('part', order);
  const lastRead = new Map<number, number>();
  order.forEach((net, at) => {
    for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++)
      lastRead.set(circuit.fanin[pin], at);
  });
  const crossing = new Int32Array(size + 1);
  order.forEach((net, at) => {
    crossing[at + 1]++;
    crossing[Math.max(at, lastRead.get(net) ?? 0) + 1]--;
  });
  for (let at = 1; at < size; at++) crossing[at] += crossing[at - 1];
  const least = Math.max(Math.ceil(LEAST_SHARE * size), size <= 2 * SHEET_SIZE ? size - SHEET_SIZE : 0);
  const cuts = range(size - 2 * least + 1).map((offset) => least + offset);
  const cut = cheapest(cuts, (at) => crossing[at] + Math.abs(at / size - 0.5));
  const children = [order.slice(0, cut), order.slice(cut)].map((half) => halved(circuit, half));
  return { kind: 'part', nets: [], children, size };
}

/** One block, in parts if need be. */
export function inSheets(circuit: Circuit, kind: BlockKind, nets: readonly number[]): Draft {
  return nets.length <= SHEET_SIZE
    ? leaf(kind, nets)
    : { ...halved(circuit, inConeOrder(circuit, nets)), kind };
}
