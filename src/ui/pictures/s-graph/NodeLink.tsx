import { curveBasis, line } from 'd3-shape';
import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import { useMemo, type ReactElement } from 'react';
import { flipFlopAt, flipFlopName, type Circuit } from '../../../engine/circuit/circuit';
import { rolesOf, SCANNED } from '../../../engine/circuit/design';
import { edgeCount, induced, verticesOf } from '../../../engine/graph/digraph';
import { useLayouts } from '../../../state/workspace/computed';
import { useDesign } from '../../../state/project/document';
import { useSelection } from '../../../state/workspace/selection';
import { boxOf, routeOf, sizeOf } from '../../kit/elk-geometry';
import { flipFlopHandlers, useBrush } from '../painting';
import { Awaiting } from '../../kit/panels';
import { RoleBadge, roleClass } from '../roles';
import { classes, labelWidth, shortened } from '../../kit/text';
import { Viewport } from '../../kit/Viewport';
import { tangleIndexes, type SGraphDecor, type SGraphView } from './decor';
import '../diagrams.css';
import './s-graph.css';

const NODE_HEIGHT = 28;
const NEIGHBOURHOOD = { vertices: 14, edges: 45 };

export function fitsWhole(vertices: number, edges: number): boolean {
  return vertices <= 32 && edges <= 70;
}

interface Diagram {
  readonly vertices: readonly number[];
  /** Two flip-flops that feed each other share one link. */
  readonly links: readonly { from: number; to: number; mutual: boolean }[];
  readonly elk: ElkNode;
}

/** As many of the flip-flop's nearest neighbours as stay readable. */
function around(graph: SGraphView, centre: number): number[] {
  const chosen = new Set([centre]);
  for (const vertex of chosen) {
    for (const other of [...graph.predecessors[vertex], ...graph.successors[vertex]]) {
      if (
        chosen.size >= NEIGHBOURHOOD.vertices ||
        edgeCount(induced(graph, [...chosen])) >= NEIGHBOURHOOD.edges
      )
        return [...chosen];
      chosen.add(other);
    }
  }
  return [...chosen];
}

function diagramOf(circuit: Circuit, graph: SGraphView, vertices: readonly number[]): Diagram {
  const { successors } = induced(graph, vertices);
  const links = successors.flatMap((targets, from) =>
    targets
      .map((to) => ({ from: vertices[from], to: vertices[to], mutual: successors[to].includes(from) }))
      .filter((link) => !link.mutual || link.from < link.to),
  );
  const elk = {
    id: 's-graph',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'DOWN',
      'elk.edgeRouting': 'POLYLINE',
      'elk.padding': '[top=20,left=16,bottom=20,right=24]',
      'elk.spacing.nodeNode': '30',
      'elk.spacing.edgeEdge': '6',
      'elk.spacing.edgeNode': '16',
      'elk.layered.spacing.nodeNodeBetweenLayers': '40',
      'elk.layered.nodePlacement.strategy': 'LINEAR_SEGMENTS',
    },
    children: vertices.map((vertex) => ({
      id: `ff${vertex}`,
      width: labelWidth(shortened(flipFlopName(circuit, vertex))) + 38,
      height: NODE_HEIGHT,
    })),
    edges: links.map(({ from, to }, index) => ({
      id: `link${index}`,
      sources: [`ff${from}`],
      targets: [`ff${to}`],
    })),
  };
  return { vertices, links, elk };
}

const smooth = line(
  ({ x }: ElkPoint) => x,
  ({ y }) => y,
).curve(curveBasis);

export function Arrowhead({ from, to }: { from: ElkPoint; to: ElkPoint }): ReactElement {
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return (
    <path
      className="arrowhead"
      d="M0,0 l-8,-3.2 v6.4 z"
      transform={`translate(${to.x},${to.y}) rotate(${degrees})`}
    />
  );
}

/** An arrow along an ELK route. */
export function Link({
  route,
  mutual,
  className,
}: {
  route: ElkPoint[];
  mutual?: boolean;
  className: string;
}): ReactElement {
  return (
    <g className={`link ${className}`}>
      <path d={smooth(route) ?? ''} />
      <Arrowhead from={route[route.length - 2]} to={route[route.length - 1]} />
      {mutual && <Arrowhead from={route[1]} to={route[0]} />}
    </g>
  );
}

export function NodeLink({ graph, decor }: { graph: SGraphView; decor: SGraphDecor }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const brush = useBrush();
  const selected = useSelection(({ net }) => (net < 0 ? -1 : flipFlopAt(circuit, net)));
  const centre = fitsWhole(circuit.flipFlopCount, edgeCount(graph)) ? null : Math.max(0, selected);
  const diagrams = useMemo(
    () => [diagramOf(circuit, graph, centre === null ? verticesOf(graph) : around(graph, centre))],
    [circuit, graph, centre],
  );
  const layouts = useLayouts(diagrams);
  const layout = layouts.value?.[0];
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the S-graph" />;

  const [{ vertices, links }] = diagrams;
  const roles = rolesOf(design);
  const tangleOf = tangleIndexes(circuit.flipFlopCount, decor.tangles);
  const linkClass = (from: number, to: number): string =>
    classes(
      tangleOf[from] >= 0 && tangleOf[from] === tangleOf[to] && `on-cycle ${roleClass(roles[from])}`,
      (roles[from] !== roles[to] || roles[from] === SCANNED) && 'crossing',
      (from === selected || to === selected) && 'incident',
    );
  return (
    <>
      <Viewport
        label="S-graph drawing"
        content={sizeOf(layout)}
        largestScale={1.4}
        focus={vertices.includes(selected) ? boxOf(layout, vertices.indexOf(selected)) : null}
      >
        <g className="s-graph">
          {links.map(({ from, to, mutual }, index) => (
            <Link
              key={index}
              route={routeOf(layout.edges?.[index])}
              mutual={mutual}
              className={linkClass(from, to)}
            />
          ))}
          {vertices.map((vertex, index) => {
            const { x, y, width, height } = boxOf(layout, index);
            const name = flipFlopName(circuit, vertex);
            return (
              <g
                key={vertex}
                className={classes(
                  'node',
                  decor.nodeClass?.(vertex) ?? roleClass(roles[vertex]),
                  vertex === selected && 'selected',
                  tangleOf[vertex] >= 0 && 'on-cycle',
                  decor.ringed?.includes(vertex) && 'ringed',
                )}
                transform={`translate(${x},${y})`}
                data-node={name}
                {...flipFlopHandlers([vertex], brush)}
              >
                <title>{name}</title>
                <rect className="backdrop" x={-5} y={-5} width={width + 10} height={height + 10} rx={19} />
                {graph.hasSelfLoop[vertex] === 1 && (
                  <circle className="self-loop" cx={width + 1} cy={height / 2} r={8} />
                )}
                <rect className="body" width={width} height={height} rx={height / 2} />
                <RoleBadge role={roles[vertex]} x={14} y={height / 2} />
                <text x={26} y={height / 2}>
                  {shortened(name)}
                </text>
                {decor.note && (
                  <text className="note" x={width - 4} y={-7}>
                    {decor.note(vertex)}
                  </text>
                )}
              </g>
            );
          })}
        </g>
      </Viewport>
      {centre !== null && (
        <p className="picture-note">
          {vertices.length} of {circuit.flipFlopCount.toLocaleString('en')} flip-flops, around{' '}
          {flipFlopName(circuit, centre)}
        </p>
      )}
    </>
  );
}
