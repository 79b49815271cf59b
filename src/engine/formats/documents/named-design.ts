// A design with its flip-flops by name, as files, links and the command line give it.

import { flipFlopName, type Circuit } from '../../circuit/circuit';
import { makeDesign, type Design } from '../../circuit/design';
import { quoted } from '../../circuit/problems';
import { range } from '../../support/lists';

export interface NamedDesign {
  groups: string[][];
  scan: string[];
  anySubset: boolean;
  start: Design['start'];
}

export function namedDesign({ circuit, groups, scan, anySubset, start }: Design): NamedDesign {
  const names = (flipFlops: readonly number[]): string[] =>
    flipFlops.map((each) => flipFlopName(circuit, each));
  return { groups: groups.map(names), scan: names(scan), anySubset, start };
}

/** `fallback` supplies what is left out. A name that does not fit is passed to `fail`, and left out too. */
export function designNamed(
  named: Partial<NamedDesign>,
  fallback: Design,
  fail: (cause: string, path: PropertyKey[]) => void,
): Design {
  const resolve = flipFlopResolver(fallback.circuit, fail);
  const placesFlipFlops = named.groups !== undefined || named.scan !== undefined;
  return makeDesign(fallback.circuit, {
    ...fallback,
    ...(placesFlipFlops && {
      groups: named.groups?.map((names, group) => resolve(names, ['groups', group])),
      scan: named.scan && resolve(named.scan, ['scan']),
    }),
    anySubset: named.anySubset ?? fallback.anySubset,
    start: named.start ?? fallback.start,
  });
}

function flipFlopResolver(
  circuit: Circuit,
  fail: (cause: string, path: PropertyKey[]) => void,
): (names: string[], path: PropertyKey[]) => number[] {
  const numbers = new Map(range(circuit.flipFlopCount).map((each) => [flipFlopName(circuit, each), each]));
  const seen = new Set<string>();
  return (names, path) =>
    names.flatMap((name, index) => {
      const [flipFlop, isRepeated] = [numbers.get(name), seen.has(name)];
      seen.add(name);
      if (flipFlop === undefined) fail(`${circuit.name} has no flip-flop ${quoted(name)}`, [...path, index]);
      else if (isRepeated) fail(`flip-flop ${quoted(name)} is listed twice`, [...path, index]);
      else return flipFlop;
      return [];
    });
}
