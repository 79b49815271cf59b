// Einspahr, Seth and Agrawal's Tables 1 and 3: the paper's heuristic, and the search for the best.

import { flipFlopNet, type Circuit } from '../../../circuit/circuit';
import type { Design } from '../../../circuit/design';
import { LOCAL_SOLVERS } from '../../../dft/core-search';
import { partitionByFeedbackSet } from '../../../dft/fvs-partition';
import { fewestClocks, fewestScanned } from '../../../dft/optimal';
import { induced, verticesOf } from '../../../graph/digraph';
import { greedyFeedbackSet, peelAcyclicGroups } from '../../../graph/feedback-set';
import { sGraphOf } from '../../../graph/s-graph';
import { unattended } from '../../../support/job';
import { sum } from '../../../support/lists';
import { counted } from '../../../support/words';
import { UNKNOWN_CAUSE } from '../comparison';
import { isBelow } from '../figures';
import type { Figure, Figures, Measured, Measurements } from '../table';

const SEARCH = { solvers: LOCAL_SOLVERS, job: unattended, effort: 1 };

/** The flip-flops that are not themselves primary outputs. The paper's counts are of these. */
function innerFlipFlops(circuit: Circuit): number[] {
  const outputs = new Set(circuit.outputs);
  return verticesOf(sGraphOf(circuit)).filter((flipFlop) => !outputs.has(flipFlopNet(circuit, flipFlop)));
}

function withoutOutputs(circuit: Circuit, result: number): string {
  const left = counted(circuit.flipFlopCount - innerFlipFlops(circuit).length, 'flip-flop');
  return `The paper leaves out flip-flops that are primary outputs. Without the ${left} of that kind, we get ${result.toLocaleString('en')} too.`;
}

function isPapersCircuit(circuit: Circuit, printed: Figures): boolean {
  return [circuit.flipFlopCount, innerFlipFlops(circuit).length].some((count) => count === printed.flipFlops);
}

function flipFlopsOf(circuit: Circuit, printed: Figures): Measured {
  const [value, inner] = [circuit.flipFlopCount, innerFlipFlops(circuit).length];
  if (inner === printed.flipFlops) return { value, reason: withoutOutputs(circuit, inner) };
  const others = inner < value ? `, or ${inner} without those that are primary outputs` : '';
  return { value, reason: `The circuit has ${counted(value, 'flip-flop')}${others}. ${UNKNOWN_CAUSE}` };
}

/** A count that the search minimised, against one that the paper found by its heuristic. */
function minimised(
  found: Required<Pick<Measured, 'heuristic' | 'lowerBound'>> & { value: number },
  printed: Figure | undefined,
  isComparable: boolean,
): Measured {
  const { value, heuristic, lowerBound } = found;
  const measured = { value, heuristic, ...(lowerBound < value && { lowerBound }) };
  if (!isComparable)
    return {
      ...measured,
      reason: `The printed number of flip-flops is not this circuit’s, so the paper may have had another. ${UNKNOWN_CAUSE}`,
    };
  if (!isBelow(value, printed)) return measured;
  const proof =
    lowerBound < value
      ? `${value} is the best found, and fewer than ${lowerBound} cannot do`
      : `${value} is proved the fewest`;
  const ownRun =
    heuristic === printed
      ? 'and our run of its method agrees'
      : `by a method whose details it leaves open; our run of it gives ${heuristic}`;
  return { ...measured, isBetter: true, reason: `The paper’s count is heuristic, ${ownRun}. ${proof}.` };
}

export async function acyclicPartitions({ circuit }: Design, printed: Figures): Promise<Measurements> {
  const graph = sGraphOf(circuit);
  const { groups, lowerBound } = await fewestClocks(graph, SEARCH);
  const heuristic = peelAcyclicGroups(graph, verticesOf(graph)).length;
  const innerLoops = sum(innerFlipFlops(circuit).map((flipFlop) => graph.hasSelfLoop[flipFlop]));
  return {
    flipFlops: flipFlopsOf(circuit, printed),
    selfLoops: {
      value: sum(graph.hasSelfLoop),
      reason: innerLoops === printed.selfLoops ? withoutOutputs(circuit, innerLoops) : undefined,
    },
    groups: minimised(
      { value: groups.length, heuristic, lowerBound },
      printed.groups,
      isPapersCircuit(circuit, printed),
    ),
  };
}

export async function scanWithClocks({ circuit }: Design, printed: Figures): Promise<Measurements> {
  const graph = sGraphOf(circuit);
  const scanFor = async (clocks: number, printedCount?: Figure): Promise<Measured> => {
    const { scan, lowerBound } = await fewestScanned(graph, clocks, SEARCH);
    const groups = partitionByFeedbackSet(graph, clocks);
    const heuristic = sum(groups.map((group) => greedyFeedbackSet(graph, group).length));
    const measured = minimised(
      { value: scan.length, heuristic, lowerBound },
      printedCount,
      isPapersCircuit(circuit, printed),
    );
    if (!isBelow(printedCount, scan.length)) return measured;
    const inner = await fewestScanned(induced(graph, innerFlipFlops(circuit)), clocks, SEARCH);
    return inner.scan.length === printedCount
      ? { ...measured, reason: withoutOutputs(circuit, inner.scan.length) }
      : measured;
  };
  return {
    flipFlops: flipFlopsOf(circuit, printed),
    scanOfOne: await scanFor(1, printed.scanOfOne),
    scanOfTwo: await scanFor(2, printed.scanOfTwo),
  };
}
