// Which registers can be set to any value, and read out, through transparent paths.
// Flottes, Pires, Rouzeyre and Volpe only cite their analysis; ours is in docs/methods/datapath-scan.md.

import { digraph, strongComponents } from '../graph/digraph';
import { registersOf, type Datapath, type Port, type Unit } from '../rtl/datapath';
import { memo } from '../support/memo';

export type Obstacle = 'loop' | 'reconvergence' | 'opaque' | 'width' | 'control' | 'operand' | 'unconnected';

export interface Access {
  /** In the direction of the data: from an input or to an output; or, if blocked, from or to the obstacle. */
  readonly path: readonly number[];
  readonly obstacle: { readonly kind: Obstacle; readonly unit: number } | null;
}

export interface RegisterTestability {
  readonly register: number;
  readonly control: Access;
  readonly observation: Access;
}

/** One way to give a unit any value, and the sources that it ties up, each at so many cycles before. */
interface Way {
  readonly path: readonly number[];
  readonly uses: readonly (readonly [unit: number, cyclesBefore: number])[];
}

const MOST_WAYS = 4;
const CONSTANT: Way = { path: [], uses: [] };

const dataPorts = ({ ports }: Unit): Port[] => ports.filter(({ role }) => role === 'data');
const clash = (a: Way['uses'], b: Way['uses']): boolean =>
  a.some(([unit, cycle]) => b.some((other) => other[0] === unit && other[1] === cycle));

const structureOf = memo((datapath: Datapath) => {
  const readers = datapath.map((): { unit: number; port: Port }[] => []);
  datapath.forEach(({ ports }, unit) =>
    ports.forEach((port) => port.sources.forEach((source) => readers[source].push({ unit, port }))),
  );
  return {
    readers,
    componentOf: strongComponents(digraph(readers.map((each) => [...new Set(each.map(({ unit }) => unit))])))
      .componentOf,
  };
});

class Analysis {
  private readonly ways: Way[][];
  /** Whether a unit's value follows from what the tester can set, which is enough for a select or an enable. */
  private readonly isSteered: boolean[];
  private readonly routes: (readonly number[] | null)[];

  constructor(
    private readonly datapath: Datapath,
    private readonly scanned: ReadonlySet<number>,
  ) {
    const isSource = (unit: number): boolean => datapath[unit].kind === 'input' || scanned.has(unit);
    this.ways = datapath.map((_, unit) => (isSource(unit) ? [{ path: [unit], uses: [[unit, 0]] }] : []));
    this.isSteered = datapath.map((_, unit) => isSource(unit));
    this.untilSettled((unit) => !isSource(unit) && this.extendControl(unit));
    this.routes = datapath.map(({ kind }, unit) => (kind === 'output' || scanned.has(unit) ? [unit] : null));
    this.untilSettled((unit) => !this.routes[unit] && this.extendObservation(unit));
  }

  isTestable(register: number): boolean {
    return this.ways[register].length > 0 && this.routes[register] !== null;
  }

  private untilSettled(extend: (unit: number) => boolean): void {
    while (this.datapath.filter((_, unit) => extend(unit)).length > 0);
  }

  private waysInto({ sources, isFilled }: Port): Way[] {
    return isFilled ? this.ways[sources[0]] : [];
  }

  private hasControls({ ports }: Unit): boolean {
    return ports.every(
      ({ role, sources }) => role === 'data' || sources.every((source) => this.isSteered[source]),
    );
  }

  /** The ways to hold a unit's other operand at a value that lets `port` through. */
  private sideWays(unit: Unit, port: Port): Way[] {
    if (unit.transparency === 'never' || !this.hasControls(unit)) return [];
    if (unit.transparency === 'always') return [CONSTANT];
    const side = dataPorts(unit).find((other) => other !== port) ?? port;
    if (side.sources.length === 0) return unit.transparency === 'known' ? [CONSTANT] : [];
    return unit.transparency === 'known' && side.sources.length === 1
      ? this.ways[side.sources[0]]
      : this.waysInto(side);
  }

  private extendControl(index: number): boolean {
    const [unit, ways] = [this.datapath[index], this.ways[index]];
    const before = ways.length + Number(this.isSteered[index]);
    for (const port of dataPorts(unit).filter(({ width }) => width >= unit.width)) {
      for (const way of this.waysInto(port).filter(({ path }) => !path.includes(index))) {
        const side = this.sideWays(unit, port).find(({ uses }) => !clash(uses, way.uses));
        if (!side) continue;
        const earlier = [...way.uses, ...side.uses].map(
          ([source, cycle]) => [source, cycle + Number(unit.kind === 'register')] as const,
        );
        // A register with an enable can be loaded long before, which frees its sources.
        const uses = [[index, 0] as const, ...(unit.hasEnable ? [] : earlier)];
        if (ways.length < MOST_WAYS && !ways.some((known) => String(known.uses) === String(uses)))
          ways.push({ path: [...way.path, index], uses });
      }
    }
    this.isSteered[index] ||=
      ways.length > 0 || unit.ports.every(({ sources }) => sources.every((source) => this.isSteered[source]));
    return ways.length + Number(this.isSteered[index]) > before;
  }

  private passesOn(source: number, reader: number, port: Port): boolean {
    const unit = this.datapath[reader];
    return (
      port.role === 'data' &&
      port.wholeSources.includes(source) &&
      unit.width >= this.datapath[source].width &&
      this.sideWays(unit, port).some(({ uses }) => !clash(uses, [[source, 0]]))
    );
  }

  private extendObservation(source: number): boolean {
    const next = structureOf(this.datapath).readers[source].find(
      ({ unit, port }) => this.routes[unit] && this.passesOn(source, unit, port),
    );
    if (next) this.routes[source] = [source, ...(this.routes[next.unit] ?? [])];
    return next !== undefined;
  }

  /** Walks back along what cannot be set, to the reason. */
  control(register: number): Access {
    if (this.ways[register].length > 0) return { path: this.ways[register][0].path, obstacle: null };
    for (const path = [register]; ;) {
      const unit = this.datapath[path[0]];
      const blockedBy = (kind: Obstacle): Access => ({ path, obstacle: { kind, unit: path[0] } });
      const fed = dataPorts(unit).filter(({ sources }) => sources.length > 0);
      const stuck = fed
        .filter(({ isFilled, sources }) => isFilled && this.ways[sources[0]].length === 0)
        .map(({ sources }) => sources[0]);
      if (unit.transparency === 'never') return blockedBy('opaque');
      if (fed.length === 0) return blockedBy('unconnected');
      if (!this.hasControls(unit)) return blockedBy('control');
      if (stuck.length === 0 && fed.some(({ isFilled, width }) => !isFilled || width < unit.width))
        return blockedBy('width');
      if (stuck.length === 0) return blockedBy(fed.length > 1 ? 'reconvergence' : 'opaque');
      const { componentOf } = structureOf(this.datapath);
      const next = stuck.find((source) => componentOf[source] === componentOf[path[0]]) ?? stuck[0];
      const closesLoop = path.includes(next);
      path.unshift(next);
      if (closesLoop) return blockedBy('loop');
    }
  }

  /** Follows the value as far as it gets, and names what stops it there. */
  observation(register: number): Access {
    const route = this.routes[register];
    if (route) return { path: route, obstacle: null };
    const paths = new Map([[register, [register]]]);
    let best: Access | null = null;
    for (const [source, path] of paths) {
      for (const { unit, port } of structureOf(this.datapath).readers[source]) {
        if (!this.passesOn(source, unit, port))
          best ??= { path: [...path, unit], obstacle: { kind: this.whyNotPassed(source, unit, port), unit } };
        else if (!paths.has(unit)) paths.set(unit, [...path, unit]);
      }
    }
    return best ?? { path: [register], obstacle: { kind: 'unconnected', unit: register } };
  }

  private whyNotPassed(source: number, reader: number, port: Port): Obstacle {
    const unit = this.datapath[reader];
    if (port.role === 'control' || unit.transparency === 'never') return 'opaque';
    if (!port.wholeSources.includes(source) || unit.width < this.datapath[source].width) return 'width';
    if (!this.hasControls(unit)) return 'control';
    return this.sideWays(unit, port).length > 0 ? 'reconvergence' : 'operand';
  }
}

/** The registers that are not both controllable and observable while `scanned` are. */
export function untestableRegisters(datapath: Datapath, scanned: readonly number[]): number[] {
  const analysis = new Analysis(datapath, new Set(scanned));
  return registersOf(datapath).filter((register) => !analysis.isTestable(register));
}

export function registerTestability(
  datapath: Datapath,
  scanned: readonly number[] = [],
): RegisterTestability[] {
  const analysis = new Analysis(datapath, new Set(scanned));
  return registersOf(datapath).map((register) => ({
    register,
    control: analysis.control(register),
    observation: analysis.observation(register),
  }));
}
