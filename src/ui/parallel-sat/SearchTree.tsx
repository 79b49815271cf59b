import { hierarchy } from 'd3-hierarchy';
import { useMemo, type ReactElement } from 'react';
import { literalName, type LarrabeeFormula } from '../../engine/atpg/sat/larrabee';
import type { Circuit } from '../../engine/circuit/circuit';
import type { Attempt } from '../../engine/sat/parallel/attempt';
import { not } from '../../engine/sat/cnf';
import { largest } from '../../engine/support/lists';
import { selectLine } from '../../state/workspace/selection';
import { labelWidth, shortened } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { workerColour } from './worker-colour';

const MOST_SUBSPACES = 16;
const [ROW, COLUMN] = [22, 22];

interface Node {
  readonly literal: number;
  /** Who searched here. */
  worker: number;
  mark: '' | '✕' | '✓';
  readonly children: Map<number, Node>;
}

/** The paths that the workers recorded: their first subspaces, their first dead ends, and the solution. */
function treeOf({ peers }: Attempt): { root: Node; hidden: number } {
  const root: Node = { literal: -1, worker: 0, mark: '', children: new Map() };
  const reach = (path: readonly number[], worker: number): Node =>
    path.reduce((node, literal) => {
      const child = node.children.get(literal) ?? { literal, worker, mark: '', children: new Map() };
      node.children.set(literal, child);
      return child;
    }, root);
  const spans = peers
    .flatMap((peer, worker) => peer.spans.map((span) => ({ ...span, worker })))
    .sort((a, b) => a.start - b.start);
  for (const { prefix, handOver, worker } of spans.slice(0, MOST_SUBSPACES)) {
    if (handOver) reach(prefix.with(-1, not(prefix[prefix.length - 1])), handOver.from);
    reach(prefix, worker).worker = worker;
  }
  peers.forEach(({ deadEnds, solutionPath }, worker) => {
    for (const path of deadEnds) reach(path, worker).mark = '✕';
    if (solutionPath) reach(solutionPath, worker).mark = '✓';
  });
  return { root, hidden: Math.max(0, spans.length - MOST_SUBSPACES) };
}

/** A run of decisions without a branch is drawn as its first, and leads to where the run ends. */
function endOfRun(start: Node): Node {
  let node = start;
  while (node.children.size === 1 && node.mark === '') [node] = node.children.values();
  return node;
}

export function SearchTree({
  circuit,
  formula,
  attempt,
}: {
  circuit: Circuit;
  formula: LarrabeeFormula;
  attempt: Attempt;
}): ReactElement {
  const { nodes, hidden } = useMemo(() => {
    const { root, hidden } = treeOf(attempt);
    const laidOut = hierarchy(root, (node) => [...endOfRun(node).children.values()]);
    // An indented tree: a row for each node leaves room for every name.
    const nodes: (typeof laidOut)[] = [];
    laidOut.eachBefore((node) => void nodes.push(node));
    return { nodes, hidden };
  }, [attempt]);
  const textOf = ({ literal }: Node): string =>
    literal < 0
      ? 'start'
      : `${shortened(literalName(circuit, formula, literal & ~1))} = ${1 - (literal & 1)}`;
  const rowOf = new Map(nodes.map((node, row) => [node, row]));
  const width = largest(nodes.map(({ depth, data }) => depth * COLUMN + labelWidth(textOf(data)))) + 56;
  return (
    <>
      <Viewport
        label="Search tree drawing"
        content={{ width, height: nodes.length * ROW }}
        largestScale={1.1}
        legibleScale={0.85}
        focus={{ x: 0, y: 0, width: 1, height: 1 }}
      >
        {nodes.map((node, row) => {
          const { data, depth, parent } = node;
          return (
            <g
              key={row}
              className="search-node"
              style={workerColour(data.worker)}
              transform={`translate(${10 + depth * COLUMN},${(row + 0.5) * ROW})`}
              onClick={() => data.literal >= 0 && selectLine(formula.variables[data.literal >> 1].net)}
            >
              {parent && <path d={`M${-COLUMN},${((rowOf.get(parent) ?? 0) - row) * ROW + 9} V0 H0`} />}
              <circle r={9} />
              <text className="worker">{data.worker + 1}</text>
              <text x={14}>
                {textOf(data)} {endOfRun(data).mark}
              </text>
            </g>
          );
        })}
      </Viewport>
      <p className="picture-note">
        Where the search forks, and which worker took each side.
        {hidden > 0 && ` ${hidden.toLocaleString('en')} later subspaces are left out.`}
      </p>
    </>
  );
}
