// The symbols of a sheet, and which of their pins could have a wire.

import { faninOf, fanoutOf, flipFlopAt, type Circuit } from '../../../engine/circuit/circuit';
import { OUTPUT_BRANCH, STEM } from '../../../engine/circuit/faults';
import { Gate, isLogic } from '../../../engine/circuit/gates';
import { labelWidth, shortened } from '../../kit/text';
import type { Decor } from '../schematic/decor';
import type { FlipFlopStyle, Part, PartKind } from '../schematic/graph';

export const PIN_PITCH = 15;
/** A net with more readers on the sheet is a tag at each of them. */
const MOST_WIRED_READERS = 3;
/** A gate with more inputs from elsewhere shows only the first. */
const MOST_TAGS = 40;

export interface SheetStyle {
  readonly styleOf?: (flipFlop: number) => FlipFlopStyle;
  /** The width to leave for a value or a note at each gate's output. */
  readonly noteRoom?: number;
  /** Whether tags show values too. */
  readonly hasValues?: boolean;
  /** Pins that get a wire however many readers their net has. */
  readonly path?: ReadonlySet<number>;
}

export function roomForNotes({ values, overlay, note, longestNote = 2 }: Decor = {}): SheetStyle {
  return {
    hasValues: Boolean(values ?? overlay),
    noteRoom: note || values || overlay ? labelWidth('0'.repeat(longestNote)) + 7 : 0,
  };
}

export interface Pin {
  readonly net: number;
  readonly pin: number;
  /** The symbol from which a wire may come, or −1. */
  readonly from: number;
  /** What its tag says, if it gets no wire. */
  readonly label: string;
}

export interface SheetSymbol {
  readonly part: Part;
  readonly width: number;
  readonly height: number;
  /** Of the name above a gate; 0 for other symbols. */
  readonly captionWidth: number;
  readonly pins: Pin[];
}

function symbolOf(circuit: Circuit, kind: PartKind, net: number, label: string, pins: Pin[]): SheetSymbol {
  const text = labelWidth(label);
  const size = (): [number, number] => {
    if (kind === 'flip-flop') return [Math.max(48, text + 16), 44];
    if (kind === 'onward') return [Math.ceil(0.86 * text) + 12, 14];
    if (kind !== 'gate') return [text + (kind === 'next-state' ? 33 : 18), 18];
    if (!isLogic(circuit.types[net])) return [24, 18];
    const isTriangle = circuit.types[net] === Gate.Not || circuit.types[net] === Gate.Buffer;
    return isTriangle ? [28, 20] : [42, Math.max(2, pins.length) * PIN_PITCH];
  };
  const [width, height] = size();
  const part = { kind, net, label };
  return { part, width, height, pins, captionWidth: kind === 'gate' ? text : 0 };
}

/** For a gate or an input that has no wire onwards: a label that says who reads it. */
export function onwardFrom(circuit: Circuit, { kind, net }: Part, from: number): SheetSymbol | undefined {
  const pins = fanoutOf(circuit, net);
  if (pins.length === 0 || (kind !== 'gate' && kind !== 'input')) return undefined;
  const more = pins.length > 1 ? ` +${pins.length - 1}` : '';
  const label = `to ${shortened(circuit.names[circuit.pinOwner[pins[0]]], 10)}${more}`;
  return symbolOf(circuit, 'onward', net, label, [{ net, pin: STEM, from, label }]);
}

/** Wires never form a loop: feedback goes by tags. */
export function symbolsOf(circuit: Circuit, nets: readonly number[], style: SheetStyle): SheetSymbol[] {
  const indexOf = new Map(nets.map((net, index) => [net, index]));
  const styleAt = (net: number): FlipFlopStyle | undefined =>
    flipFlopAt(circuit, net) < 0 ? undefined : (style.styleOf?.(flipFlopAt(circuit, net)) ?? 'whole');
  const isCut = (net: number): boolean => styleAt(net) === 'cut' || styleAt(net) === 'external';
  const nameOf = (net: number): string => shortened(circuit.names[net], 16);
  const pinFor = (net: number, pin: number, from = -1): Pin => ({
    ...{ net, pin, from },
    label: (styleAt(net) === 'external' ? 'SI ' : '') + nameOf(net),
  });

  const readers = new Map<number, [symbol: number, at: number][]>();
  const symbols = nets.map((net, index) => {
    let tags = 0;
    const pins = Array.from(faninOf(circuit, net), (input, at) =>
      pinFor(input, circuit.faninStart[net] + at),
    ).filter((pin) => indexOf.has(pin.net) || tags++ < MOST_TAGS);
    pins.forEach((pin, at) => readers.get(pin.net)?.push([index, at]) ?? readers.set(pin.net, [[index, at]]));
    const plainKind = styleAt(net) ? 'flip-flop' : circuit.types[net] === Gate.Input ? 'input' : 'gate';
    const leftOut = tags > MOST_TAGS ? `, ${tags - MOST_TAGS} inputs not shown` : '';
    const label = (styleAt(net) === 'external' ? 'DO ' : '') + nameOf(net) + leftOut;
    return symbolOf(circuit, isCut(net) ? 'next-state' : plainKind, net, label, pins);
  });

  const feeds = (source: number, target: number, seen = new Set<number>()): boolean =>
    source === target ||
    (!seen.has(target) &&
      Boolean(seen.add(target)) &&
      symbols[target].pins.some(({ from }) => from >= 0 && feeds(source, from, seen)));
  // Flip-flops come last, so that it is their wires that give way.
  for (const net of nets.toSorted((a, b) => b - a)) {
    const [index, own] = [indexOf.get(net) ?? 0, readers.get(net) ?? []];
    for (const [reader, at] of isCut(net) ? [] : own) {
      const { pins } = symbols[reader];
      if (own.length > MOST_WIRED_READERS && !style.path?.has(pins[at].pin)) continue;
      if (styleAt(net) && feeds(reader, index)) continue;
      pins[at] = { ...pins[at], from: index };
    }
    const end = (kind: PartKind, label: string, pin: number): void =>
      void symbols.push(symbolOf(circuit, kind, net, label, [pinFor(net, pin, isCut(net) ? -1 : index)]));
    if (circuit.outputIndex[net] >= 0) end('output', nameOf(net), OUTPUT_BRANCH);
    if (styleAt(net) === 'with-pseudo-output') end('pseudo-output', `SO ${nameOf(net)}`, STEM);
  }
  return symbols;
}
