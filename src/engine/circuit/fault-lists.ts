// The lists of faults that a percentage can be of. Courses and tools count different ones.

import { memo } from '../support/memo';
import { firstGate, type Circuit } from './circuit';
import { undominatingFaults } from './fault-relations';
import { collapsedFaults, faultAt, linesOfNet, STEM, type Fault } from './faults';

export const FAULT_LIST_KINDS = ['collapsed', 'all', 'stems', 'checkpoints', 'dominance'] as const;
export type FaultListKind = (typeof FAULT_LIST_KINDS)[number];

interface FaultList {
  /** What its members are called, as in "34 of 36 stem faults". */
  readonly name: string;
  readonly summary: string;
  readonly faultsOf: (circuit: Circuit) => readonly Fault[];
}

/** Both faults of each line that `isListed`, in topological order. */
function onLines(isListed: (circuit: Circuit, net: number, pin: number) => boolean): FaultList['faultsOf'] {
  return memo((circuit: Circuit) => {
    const faults: Fault[] = [];
    for (let net = 0; net < circuit.netCount; net++)
      for (const pin of linesOfNet(circuit, net))
        if (isListed(circuit, net, pin))
          faults.push(faultAt(circuit, net, pin, 0), faultAt(circuit, net, pin, 1));
    return faults;
  });
}

export const FAULT_LISTS: Readonly<Record<FaultListKind, FaultList>> = {
  collapsed: {
    name: 'collapsed faults',
    summary: 'One fault for each class of equivalent faults, as HOPE and Atalanta count.',
    faultsOf: memo((circuit: Circuit) => [...collapsedFaults(circuit)]),
  },
  all: {
    name: 'uncollapsed faults',
    summary: 'Both faults of every stem and every fanout branch.',
    faultsOf: onLines(() => true),
  },
  stems: {
    name: 'stem faults',
    summary: 'Both faults of every net, and none on its branches.',
    faultsOf: onLines((_circuit, _net, pin) => pin === STEM),
  },
  checkpoints: {
    name: 'checkpoint faults',
    summary: 'Both faults of every input, flip-flop output and fanout branch.',
    faultsOf: onLines((circuit, net, pin) => pin !== STEM || net < firstGate(circuit)),
  },
  dominance: {
    name: 'dominance-collapsed faults',
    summary: 'The collapsed faults, less each that a test for an input of its gate detects anyway.',
    faultsOf: undominatingFaults,
  },
};

/** The same array on every call. @cheap */
export function faultsOfKind(circuit: Circuit, kind: FaultListKind): readonly Fault[] {
  return FAULT_LISTS[kind].faultsOf(circuit);
}

const kindsFound = new WeakMap<readonly Fault[], FaultListKind | null>();

/** Without `faults` a run takes the collapsed list. Null for a list of the user's own. @cheap */
export function kindOfList(circuit: Circuit, faults: readonly Fault[] | undefined): FaultListKind | null {
  if (!faults) return 'collapsed';
  if (!kindsFound.has(faults)) {
    // Two kinds are equal lists in a circuit without fanout, so the very array counts first.
    const kinds = FAULT_LIST_KINDS.map((kind) => ({ kind, list: faultsOfKind(circuit, kind) }));
    const found =
      kinds.find(({ list }) => list === faults) ??
      kinds.find(
        ({ list }) => list.length === faults.length && list.every((fault, at) => fault === faults[at]),
      );
    kindsFound.set(faults, found?.kind ?? null);
  }
  return kindsFound.get(faults) ?? null;
}

/** "collapsed faults", "faults of your list". @cheap */
export function faultListName(circuit: Circuit, faults: readonly Fault[] | undefined): string {
  const kind = kindOfList(circuit, faults);
  return kind ? FAULT_LISTS[kind].name : 'faults of your list';
}
