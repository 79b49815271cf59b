// What a schematic shows, as parts and wires, and the same as a graph for ELK.

import type { ElkNode, ElkPort } from 'elkjs/lib/elk-api';
import { faninOf, flipFlopAt, type Circuit } from '../../../engine/circuit/circuit';
import { OUTPUT_BRANCH, STEM } from '../../../engine/circuit/faults';
import { Gate, isLogic } from '../../../engine/circuit/gates';
import { range } from '../../../engine/support/lists';
import { labelWidth, shortened } from '../../kit/text';

export type PartKind =
  | 'gate'
  | 'flip-flop'
  | 'input'
  | 'output'
  /** The two halves of a flip-flop that is cut open. */
  | 'state'
  | 'next-state'
  | 'pseudo-output'
  /** A net by its name, at one of its readers. */
  | 'tag'
  /** Says where a net goes that has no wire onwards. */
  | 'onward';

export interface Part {
  readonly kind: PartKind;
  readonly net: number;
  readonly label: string;
}

export interface Wire {
  readonly net: number;
  readonly pin: number;
  /** Indexes into `parts`. */
  readonly from: number;
  readonly to: number;
}

export interface SchematicGraph {
  readonly parts: readonly Part[];
  readonly wires: readonly Wire[];
}

export interface ElkGraph extends SchematicGraph {
  readonly elk: ElkNode;
}

export interface LaidOut {
  readonly graph: SchematicGraph;
  readonly layout: ElkNode;
}

/** The part that drives `net`, or −1. */
export function driverIndex({ parts }: SchematicGraph, net: number): number {
  return parts.findIndex(
    (part) => part.net === net && ['gate', 'input', 'state', 'flip-flop'].includes(part.kind),
  );
}

/** Whether `net`'s gate or flip-flop is there, and not only its name. */
export function isDrawn({ parts }: SchematicGraph, net: number): boolean {
  return parts.some((part) => part.net === net && part.kind !== 'tag');
}

/** How each flip-flop is drawn. A cut one becomes a source on the left and a sink on the right. */
export type FlipFlopStyle = 'whole' | 'with-pseudo-output' | 'cut' | 'external' | 'by-label';

const SOURCES: readonly PartKind[] = ['input', 'state'];
const SINKS: readonly PartKind[] = ['output', 'next-state', 'pseudo-output'];

const GATE_WIDTH = 44;
const TAG_HEIGHT = 18;

/** Between columns: gate to gate, wire to gate, wire to wire. Tight leaves little room for values, and wide has room for marks on every pin. */
const SPACINGS = { tight: ['16', '10', '6'], usual: ['30', '20', '7'], wide: ['52', '29', '7'] } as const;
export type Spacing = keyof typeof SPACINGS;

/** The whole circuit. */
export function schematicGraph(
  circuit: Circuit,
  styleOf: (flipFlop: number) => FlipFlopStyle,
  spacing: Spacing = 'usual',
): ElkGraph {
  const nets = range(circuit.netCount);
  const parts: Part[] = [];
  const wires: Wire[] = [];
  const drivers = new Map<number, number>();
  const readers: [net: number, part: number][] = [];
  const add = (kind: PartKind, net: number, prefix = ''): number =>
    parts.push({ kind, net, label: prefix + shortened(circuit.names[net]) }) - 1;

  for (const net of nets) {
    const flipFlop = flipFlopAt(circuit, net);
    const style = flipFlop >= 0 ? styleOf(flipFlop) : null;
    if (style === 'cut' || style === 'external' || style === 'by-label') {
      drivers.set(net, add('state', net, style === 'external' ? 'SI ' : ''));
      readers.push([
        net,
        add(style === 'by-label' ? 'flip-flop' : 'next-state', net, style === 'external' ? 'DO ' : ''),
      ]);
      continue;
    }
    const part = add(style ? 'flip-flop' : circuit.types[net] === Gate.Input ? 'input' : 'gate', net);
    drivers.set(net, part);
    readers.push([net, part]);
    if (style === 'with-pseudo-output')
      wires.push({ net, pin: STEM, from: part, to: add('pseudo-output', net, 'SO ') });
  }
  for (const net of nets) {
    if (circuit.outputIndex[net] >= 0)
      wires.push({ net, pin: OUTPUT_BRANCH, from: drivers.get(net) ?? 0, to: add('output', net) });
  }
  for (const [reader, to] of readers) {
    faninOf(circuit, reader).forEach((net, index) =>
      wires.push({ net, pin: circuit.faninStart[reader] + index, from: drivers.get(net) ?? 0, to }),
    );
  }
  return { parts, wires, elk: elkGraph(circuit, parts, wires, spacing) };
}

function sizeOf(circuit: Circuit, part: Part, pinCount: number): { width: number; height: number } {
  const textWidth = labelWidth(part.label);
  if (part.kind === 'flip-flop') return { width: Math.max(48, textWidth + 16), height: 44 };
  if (part.kind !== 'gate')
    return { width: textWidth + (['state', 'next-state'].includes(part.kind) ? 36 : 20), height: TAG_HEIGHT };
  const type = circuit.types[part.net];
  if (!isLogic(type)) return { width: 24, height: TAG_HEIGHT };
  if (type === Gate.Not || type === Gate.Buffer) return { width: 30, height: 22 };
  return { width: GATE_WIDTH, height: Math.max(30, 10 * pinCount + 4) };
}

function elkGraph(
  circuit: Circuit,
  parts: readonly Part[],
  wires: readonly Wire[],
  spacing: Spacing,
): ElkNode {
  const port = (id: string, side: string): ElkPort => ({
    id,
    width: 0,
    height: 0,
    layoutOptions: { 'elk.port.side': side },
  });
  const inputPorts = parts.map((): ElkPort[] => []);
  wires.forEach(({ to }, index) => inputPorts[to].push(port(`in${index}`, 'WEST')));
  const drives = new Set(wires.map(({ from }) => from));
  const children = parts.map((part, index): ElkNode => {
    const isLast = SINKS.includes(part.kind) || (part.kind === 'flip-flop' && !drives.has(index));
    return {
      id: `part${index}`,
      ...sizeOf(circuit, part, inputPorts[index].length),
      ports: [...inputPorts[index], port(`out${index}`, 'EAST')],
      labels:
        part.kind === 'gate'
          ? [
              {
                text: ' ',
                width: labelWidth(part.label),
                height: 11,
                layoutOptions: { 'elk.nodeLabels.placement': 'OUTSIDE V_TOP H_CENTER' },
              },
            ]
          : [],
      layoutOptions: {
        'elk.portConstraints': 'FIXED_SIDE',
        'elk.portAlignment.default': 'CENTER',
        'elk.spacing.portPort': '10',
        ...(SOURCES.includes(part.kind) && {
          'elk.layered.layering.layerConstraint': 'FIRST_SEPARATE',
          'elk.alignment': 'RIGHT',
        }),
        ...(isLast && { 'elk.layered.layering.layerConstraint': 'LAST_SEPARATE', 'elk.alignment': 'LEFT' }),
      },
    };
  });
  // Handing ELK the feedback reversed puts the flip-flops in one column after the logic, as textbooks do.
  const feedsState = parts.map(({ kind }) => kind === 'flip-flop');
  for (const { from, to } of wires.toSorted((a, b) => b.net - a.net)) feedsState[from] ||= feedsState[to];
  const isFeedback = ({ from, to }: Wire): boolean =>
    parts[from].kind === 'flip-flop' && parts[to].kind === 'gate' && feedsState[to];
  const edges = wires.map((wire, index) => ({
    id: `wire${index}`,
    sources: [isFeedback(wire) ? `in${index}` : `out${wire.from}`],
    targets: [isFeedback(wire) ? `out${wire.from}` : `in${index}`],
    // Only wires out of flip-flops should run backwards.
    layoutOptions: { 'elk.layered.priority.direction': parts[wire.from].kind === 'flip-flop' ? '0' : '10' },
  }));
  const layoutOptions = {
    'elk.algorithm': 'layered',
    'elk.direction': 'RIGHT',
    'elk.edgeRouting': 'ORTHOGONAL',
    'elk.padding': '[top=8,left=8,bottom=8,right=8]',
    'elk.separateConnectedComponents': 'false',
    'elk.spacing.nodeNode': '14',
    'elk.spacing.labelNode': '2',
    'elk.spacing.edgeEdge': '7',
    'elk.spacing.edgeNode': '9',
    'elk.layered.spacing.nodeNodeBetweenLayers': SPACINGS[spacing][0],
    'elk.layered.spacing.edgeNodeBetweenLayers': SPACINGS[spacing][1],
    'elk.layered.spacing.edgeEdgeBetweenLayers': SPACINGS[spacing][2],
    'elk.layered.nodePlacement.strategy': parts.length < 120 ? 'NETWORK_SIMPLEX' : 'BRANDES_KOEPF',
    'elk.layered.thoroughness': parts.length < 60 ? '30' : '4',
  };
  return { id: 'schematic', layoutOptions, children, edges };
}
