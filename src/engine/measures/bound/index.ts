import { flipFlopAt } from '../../circuit/circuit';
import type { Design } from '../../circuit/design';
import { stemRegions, transitiveReduction, type StemRegion } from '../../graph/acyclic';
import { greedyFeedbackSet } from '../../graph/feedback-set';
import { sGraphOf } from '../../graph/s-graph';
import { largest } from '../../support/lists';
import { condense, type Condensed } from './condensed';
import { boundOf, weighted } from './reduction';
import type { Term } from './terms';

/** A stem region, by vertices of the condensed graph. */
export interface Region {
  readonly stem: number;
  readonly closing: number;
  /** The size of its largest cutset, and the number of its cutsets. */
  readonly girth: number;
  readonly depth: number;
  readonly members: readonly number[];
}

export interface TestLengthBound extends Condensed {
  readonly bound: Term;
  /** The worst offenders against the paper's three design rules, worst first. */
  readonly largestMachines: readonly number[];
  readonly widestRegions: readonly Region[];
  readonly deepestRegions: readonly Region[];
  /** Flip-flops whose scanning breaks up the submachine with the highest bound. */
  readonly scanAdvice: readonly number[];
}

type Measured = StemRegion & Pick<Region, 'girth' | 'depth'>;

const MOST_FINDINGS = 3;

/** A measure of testability, and no guarantee: a fault's shortest test can be longer. */
export function testLengthBound(design: Design): TestLengthBound {
  const { circuit } = design;
  const { vertices, graph: full } = condense(design);
  const graph = transitiveReduction(full);
  const worst = <Item>(items: readonly Item[], measure: (item: Item) => number): Item[] =>
    items.toSorted((a, b) => measure(b) - measure(a)).slice(0, MOST_FINDINGS);
  // A large circuit has too many regions to keep.
  let [widest, deepest]: Measured[][] = [[], []];
  for (const region of stemRegions(graph)) {
    const { cutsets } = region;
    const measured = {
      ...region,
      girth: largest(cutsets.map(({ length }) => length)),
      depth: cutsets.length,
    };
    widest = worst([...widest, measured], ({ girth }) => girth);
    deepest = worst([...deepest, measured], ({ depth }) => depth);
  }
  const toRegion = ({ cutsets, ...rest }: Measured): Region => ({
    ...rest,
    members: [...new Set(cutsets.flat())],
  });
  const loops = [...vertices.keys()].filter((vertex) => vertices[vertex].bound > 1n);
  const largestMachines = worst(loops, (vertex) => vertices[vertex].nets.length);
  const inLargest = vertices[largestMachines[0]]?.nets.map((net) => flipFlopAt(circuit, net)) ?? [];
  return {
    vertices,
    graph,
    bound: boundOf(
      weighted(
        graph,
        vertices.map(({ bound }) => bound),
      ),
    ),
    largestMachines,
    widestRegions: widest.map(toRegion),
    deepestRegions: deepest.map(toRegion),
    scanAdvice: inLargest.length > 1 ? greedyFeedbackSet(sGraphOf(circuit), inLargest) : inLargest,
  };
}
