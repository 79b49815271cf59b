import { curveBasis, line } from 'd3-shape';
import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { flipFlopAt, flipFlopName, type Circuit } from '../../../engine/circuit/circuit';
import { rolesOf, SCANNED } from '../../../engine/circuit/design';
import { edgeCount, induced, verticesOf } from '../../../engine/graph/digraph';
import { cheapest } from '../../../engine/support/lists';
import { useLayouts } from '../../../state/workspace/computed';
import { useDesign } from '../../../state/project/document';
import { useSelection } from '../../../state/workspace/selection';
import { boxOf, routeOf, sizeOf } from '../../kit/elk-geometry';
import type { Size } from '../../kit/hooks';
import { flipFlopHandlers, useBrush } from '../painting';
import { Awaiting } from '../../kit/panels';
import { RoleBadge, roleClass } from '../roles';
import { classes, labelWidth, shortened } from '../../kit/text';
import { Viewport } from '../../kit/Viewport';
import { tangleIndexes, type SGraphDecor, type SGraphView } from './decor';
import '../diagrams.css';
import './s-graph.css';

/** The names are 12 px high. */
const LEGIBLE_SCALE = 0.84;
/** Panes differ in size and shape, so several are tried. */
const SPACINGS = [
  { height: 28, layers: 40, nodes: 30, edges: 6, direction: 'DOWN' },
  { height: 24, layers: 60, nodes: 14, edges: 2, direction: 'DOWN' },
  { height: 24, layers: 32, nodes: 14, edges: 2, direction: 'DOWN' },
  { height: 22, layers: 20, nodes: 12, edges: 2, direction: 'DOWN' },
  { height: 22, layers: 26, nodes: 18, edges: 2, direction: 'RIGHT' },
] as const;
/** With more links than this, those on no cycle step back. */
const CROWD = 30;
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

function diagramOf(
  circuit: Circuit,
  graph: SGraphView,
  vertices: readonly number[],
  spacing: (typeof SPACINGS)[number],
): Diagram {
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
      'elk.direction': spacing.direction,
      'elk.edgeRouting': 'POLYLINE',
      'elk.padding': '[top=12,left=4,bottom=4,right=10]',
      'elk.spacing.nodeNode': String(spacing.nodes),
      'elk.spacing.edgeEdge': String(spacing.edges),
      'elk.spacing.edgeNode': String(spacing.nodes / 2),
      'elk.layered.spacing.nodeNodeBetweenLayers': String(spacing.layers),
      'elk.layered.spacing.edgeNodeBetweenLayers': String(spacing.layers / 4),
      'elk.layered.spacing.edgeEdgeBetweenLayers': String(spacing.edges),
      'elk.layered.nodePlacement.strategy': 'LINEAR_SEGMENTS',
    },
    children: vertices.map((vertex) => ({
      id: `ff${vertex}`,
      width: labelWidth(shortened(flipFlopName(circuit, vertex))) * (12 / 11) + spacing.height + 7,
      height: spacing.height,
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

interface Props {
  readonly graph: SGraphView;
  readonly decor: SGraphDecor;
  readonly room: Size;
  /** Called if the names would be too small to read. */
  readonly onCramped?: () => void;
}

export function NodeLink({ graph, decor, room, onCramped }: Props): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const brush = useBrush();
  const selected = useSelection(({ net }) => (net < 0 ? -1 : flipFlopAt(circuit, net)));
  const centre = fitsWhole(circuit.flipFlopCount, edgeCount(graph)) ? null : Math.max(0, selected);
  const diagrams = useMemo(() => {
    const shown = centre === null ? verticesOf(graph) : around(graph, centre);
    return SPACINGS.map((spacing) => diagramOf(circuit, graph, shown, spacing));
  }, [circuit, graph, centre]);
  const layouts = useLayouts(diagrams);
  const scaleOf = ({ width = 1, height = 1 }: ElkNode): number =>
    Math.min(room.width / width, room.height / height);
  // Of those that are legible, the one that uses most of the room.
  const merit = (each: ElkNode): number => {
    const { width, height } = sizeOf(each);
    return scaleOf(each) < LEGIBLE_SCALE
      ? scaleOf(each)
      : 1 + width * height * Math.min(1.4, scaleOf(each)) ** 2;
  };
  const layout = cheapest(layouts.value ?? [], (each) => -merit(each));
  const isCramped = layout !== undefined && scaleOf(layout) < LEGIBLE_SCALE;
  useLayoutEffect(() => void (isCramped && onCramped?.()), [isCramped, onCramped]);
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
        outline={vertices.map((_, index) => boxOf(layout, index))}
        legibleScale={LEGIBLE_SCALE}
        largestScale={1.4}
        focus={vertices.includes(selected) ? boxOf(layout, vertices.indexOf(selected)) : null}
      >
        <g className={classes('s-graph', links.length > CROWD && 'crowded')}>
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
                  <circle className="self-loop" cx={width} cy={height / 2} r={7} />
                )}
                <rect className="body" width={width} height={height} rx={height / 2} />
                <RoleBadge role={roles[vertex]} x={height / 2} y={height / 2} />
                <text x={height - 1} y={height / 2}>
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
        <p className="picture-note over">
          {vertices.length} of {circuit.flipFlopCount.toLocaleString('en')} flip-flops, around{' '}
          {flipFlopName(circuit, centre)}
        </p>
      )}
    </>
  );
}
