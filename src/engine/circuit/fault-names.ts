// From the ways in which people and tools spell a fault to its line.

import { memo } from '../support/memo';
import { fanoutOf, OUTPUT_BRANCH, STEM, type Circuit } from './circuit';
import { quoted } from './problems';

/** What stands between a line and its value: a /0, a@0, a s-a-0, a sa0, a stuck at 0, a,0 and a 0. */
const STUCK_AT = [/[/@]$/, /[\s/@:,;_(-](s[-@/ ]?a?|stuck[-_ ]?at)[-_@]?$/i, /[,;:]$/];
const LONGEST_MARK = 12;

/** The ways to take `text` as a line and a value, the likeliest first: a name may itself end like a mark. */
export function spelledFaults(text: string): { line: string; stuck: number }[] {
  const valueFirst = /^(?:s-?a-?|stuck[-_ ]at[-_ ])([01])\s+(?:[A-Z-]{2}\s+)?(\S+)$/i.exec(text);
  const spellings = valueFirst ? [{ line: valueFirst[2], stuck: Number(valueFirst[1]) }] : [];
  if (!/[01]/.test(text.at(-1) ?? '')) return spellings;
  const [before, stuck] = [text.slice(0, -1).trimEnd(), Number(text.at(-1))];
  for (const mark of STUCK_AT) {
    const found = mark.exec(before.slice(-LONGEST_MARK))?.[0];
    if (found) spellings.push({ line: before.slice(0, -found.length).trimEnd(), stuck });
  }
  if (before.length < text.length - 1) spellings.push({ line: before, stuck });
  return spellings.filter(({ line }) => line !== '');
}

/** Several pins if a gate reads one net on several. */
export interface NamedLines {
  readonly net: number;
  readonly pins: readonly number[];
}

export const netsByName = memo((circuit: Circuit) => new Map(circuit.names.map((name, net) => [name, net])));
const pinsByNumber = memo(
  ({ branchNames }: Circuit) => new Map(Array.from(branchNames ?? [], ([pin, name]) => [name, pin])),
);
/** A name that differs from another only in case is left out. */
const netsByFoldedName = memo((circuit: Circuit) => {
  const nets = new Map<string, number | undefined>();
  circuit.names.forEach((name, net) =>
    nets.set(name.toLowerCase(), nets.has(name.toLowerCase()) ? undefined : net),
  );
  return nets;
});

/** "U7/O" and "U7/I2", or "R/Q" and "R/D": a pin of the gate that drives a net, as ITC'99's lists say. */
function pinNamed(circuit: Circuit, name: string): NamedLines | null {
  const slash = name.lastIndexOf('/');
  const [gate, pin] = [name.slice(0, slash), /^(?:[OQ]|(D)|I(\d+))$/.exec(name.slice(slash + 1))];
  if (slash < 0 || !pin) return null;
  const net = netsByName(circuit).get(gate) ?? netsByFoldedName(circuit).get(gate.toLowerCase());
  if (net === undefined) return null;
  if (!pin[1] && !pin[2]) return { net, pins: [STEM] };
  const input = circuit.faninStart[net] + Number(pin[2] ?? 1) - 1;
  return input >= circuit.faninStart[net] && input < circuit.faninStart[net + 1]
    ? { net: circuit.fanin[input], pins: [input] }
    : null;
}

/** The lines that a name can mean, or why it means none. */
export function linesNamed(circuit: Circuit, name: string): NamedLines | string {
  const nets = netsByName(circuit);
  const [stem, branch] = [nets.get(name), pinsByNumber(circuit).get(name)];
  if (stem !== undefined) return { net: stem, pins: [STEM] };
  if (branch !== undefined) return { net: circuit.fanin[branch], pins: [branch] };
  let cause = `there is no net ${quoted(name.split(/->|→/)[0].trim())}`;
  // A net's own name may have an arrow in it.
  for (const { index, 0: arrow } of name.matchAll(/->|→/g)) {
    const [from, to] = [name.slice(0, index).trim(), name.slice(index + arrow.length).trim()];
    const net = nets.get(from);
    if (net === undefined) continue;
    const [, reader, position] = /^(.*)#(\d+)$/.exec(nets.has(to) ? '' : to) ?? ['', to];
    const pins = pinsBetween(circuit, net, nets.get(reader)).filter(
      (pin) => !position || pin - circuit.faninStart[circuit.pinOwner[pin]] + 1 === Number(position),
    );
    if (pins.length > 0) return { net, pins };
    if (
      circuit.outputIndex[net] >= 0 &&
      (to === 'output' || (to.startsWith(from) && /^(_PO)+$/.test(to.slice(from.length))))
    )
      return { net, pins: [OUTPUT_BRANCH] };
    cause = `${quoted(from)} does not feed ${quoted(to)}`;
  }
  return pinNamed(circuit, name) ?? cause;
}

/** Searches the shorter side, since a reset has thousands of readers and a wide gate as many inputs. */
function pinsBetween(circuit: Circuit, net: number, reader: number | undefined): number[] {
  if (reader === undefined) return [];
  const [readers, first, end] = [
    fanoutOf(circuit, net),
    circuit.faninStart[reader],
    circuit.faninStart[reader + 1],
  ];
  if (readers.length < end - first) return [...readers].filter((pin) => circuit.pinOwner[pin] === reader);
  return Array.from({ length: end - first }, (_, at) => first + at).filter(
    (pin) => circuit.fanin[pin] === net,
  );
}
