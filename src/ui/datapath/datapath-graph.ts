// Which units a datapath picture shows, and the same as a graph for ELK.

import type { ElkNode } from 'elkjs/lib/elk-api';
import type { Datapath, Unit } from '../../engine/rtl/datapath';
import { range } from '../../engine/support/lists';
import { labelWidth, shortened } from '../kit/text';

export const MOST_UNITS = 70;
/** A larger datapath opens without its control logic, which would bury the buses. */
export const MOST_UNITS_WITH_CONTROL = 30;

export interface Bus {
  readonly from: number;
  readonly to: number;
  readonly isControl: boolean;
  readonly width: number;
}

export interface DatapathGraph {
  readonly units: readonly number[];
  readonly buses: readonly Bus[];
  readonly elk: ElkNode;
}

function around(datapath: Datapath, roots: readonly number[]): number[] {
  const sourcesOf = (unit: number): number[] => datapath[unit].ports.flatMap(({ sources }) => sources);
  const chosen = new Set(roots);
  for (const unit of chosen) {
    if (chosen.size >= MOST_UNITS / 3) break;
    const readers = range(datapath.length).filter((other) => sourcesOf(other).includes(unit));
    // A reset or an enable has readers everywhere.
    for (const other of [...sourcesOf(unit), ...(datapath[unit].kind === 'input' ? [] : readers.slice(0, 4))])
      chosen.add(other);
  }
  return [...chosen];
}

/** All but the units that only make selects and enables. A comparison of two words stays. */
function dataUnits(datapath: Datapath): number[] {
  const dataSources = (unit: number): number[] =>
    datapath[unit].ports.flatMap(({ role, sources }) => (role === 'data' ? sources : []));
  const kept = new Set(
    range(datapath.length).filter(
      (unit) =>
        ['register', 'output'].includes(datapath[unit].kind) ||
        new Set(dataSources(unit).filter((source) => datapath[source].width > 1)).size > 1,
    ),
  );
  for (const unit of kept) for (const source of dataSources(unit)) kept.add(source);
  return [...kept].sort((a, b) => a - b);
}

export function unitsToDraw(datapath: Datapath, withControl: boolean): number[] {
  return withControl ? range(datapath.length) : dataUnits(datapath);
}

function sizeOf({ kind, name, ports }: Unit): { width: number; height: number } {
  const text = labelWidth(shortened(name));
  if (kind === 'register') return { width: Math.max(64, text + 20), height: 40 };
  if (kind === 'multiplexer')
    return { width: 18, height: 8 + 16 * ports.filter(({ role }) => role === 'data').length };
  return kind === 'operator'
    ? { width: Math.max(34, text + 14), height: 34 }
    : { width: text + 20, height: 18 };
}

/** All of a small datapath, and of a large one the units around `roots`. */
export function datapathGraph(
  datapath: Datapath,
  roots: readonly number[],
  withControl: boolean,
): DatapathGraph {
  const all = unitsToDraw(datapath, withControl);
  const units =
    all.length <= MOST_UNITS
      ? all
      : around(datapath, roots).filter((unit) => all.includes(unit) || roots.includes(unit));
  const buses = units.flatMap((to) =>
    datapath[to].ports.flatMap(({ role, sources, width }) =>
      sources
        .filter((from) => units.includes(from) && (withControl || role === 'data'))
        .map((from) => ({
          from,
          to,
          isControl: role === 'control',
          width: Math.min(width, datapath[from].width),
        })),
    ),
  );
  const port = (id: string, side: string): { id: string; layoutOptions: Record<string, string> } => ({
    id,
    layoutOptions: { 'elk.port.side': side },
  });
  const layers: Partial<Record<Unit['kind'], string>> = { output: 'LAST_SEPARATE' };
  const children = units.map((unit) => ({
    id: `unit${unit}`,
    ...sizeOf(datapath[unit]),
    ports: [
      ...buses.flatMap(({ to, isControl }, index) =>
        to === unit
          ? port(`in${index}`, isControl && datapath[unit].kind !== 'operator' ? 'SOUTH' : 'WEST')
          : [],
      ),
      port(`out${unit}`, 'EAST'),
    ],
    layoutOptions: {
      'elk.portConstraints': 'FIXED_SIDE',
      'elk.layered.layering.layerConstraint': layers[datapath[unit].kind] ?? 'NONE',
    },
  }));
  // Only buses out of registers should run backwards.
  const edges = buses.map(({ from }, index) => ({
    id: `bus${index}`,
    sources: [`out${from}`],
    targets: [`in${index}`],
    layoutOptions: { 'elk.layered.priority.direction': datapath[from].kind === 'register' ? '0' : '10' },
  }));
  const layoutOptions = {
    'elk.algorithm': 'layered',
    'elk.direction': 'RIGHT',
    'elk.edgeRouting': 'ORTHOGONAL',
    'elk.spacing.nodeNode': '14',
    'elk.spacing.edgeNode': '10',
    'elk.layered.spacing.nodeNodeBetweenLayers': '18',
    'elk.layered.spacing.edgeNodeBetweenLayers': '10',
    'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
    'elk.layered.thoroughness': '30',
  };
  return { units, buses, elk: { id: 'datapath', layoutOptions, children, edges } };
}
