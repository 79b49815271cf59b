import { useMemo, type ReactElement } from 'react';
import type { Circuit } from '../../engine/circuit/circuit';
import type { TestLengthBound } from '../../engine/measures/bound';
import { verticesIn } from '../../engine/measures/bound/terms';
import { cheapest } from '../../engine/support/lists';
import { counted, roughly } from '../../engine/support/words';
import { useLayouts } from '../../state/workspace/computed';
import { useCircuit } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { Link } from '../pictures/s-graph/NodeLink';
import { boxOf, routeOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting } from '../kit/panels';
import { classes, labelWidth } from '../kit/text';
import type { Size } from '../kit/hooks';
import { useRoom, Viewport } from '../kit/Viewport';
import type { Heat } from './heat';
import { exponentOf, vertexName } from './machines';
import '../pictures/diagrams.css';
import '../pictures/s-graph/s-graph.css';

const MOST_BOXES = 20;
/** The room that a box takes with its edges, in square pixels. */
const BOX_AREA = 12_500;
const MOST_PORTS = 4;
const FOLD_FROM = 4;

/** One box: a vertex, or several that are alike. */
interface Box {
  readonly members: readonly number[];
  readonly title: string;
  readonly subtitle: string;
}

/** Folds ports and twin submachines where there are many, and keeps the boxes that matter most. */
function boxesOf(
  circuit: Circuit,
  { vertices, graph, bound }: TestLengthBound,
  wanted: readonly number[],
  most: number,
): Box[] {
  const machinesIn = (list: readonly number[]): string =>
    list
      .filter((each) => vertices[each].kind === 'machine')
      .toSorted()
      .join();
  const alike = new Map<string, number[]>();
  vertices.forEach(({ kind, bound: own }, vertex) => {
    const key =
      kind === 'machine'
        ? `${own} ${machinesIn(graph.predecessors[vertex])} ${machinesIn(graph.successors[vertex])}`
        : kind;
    alike
      .set(key, alike.get(key) ?? [])
      .get(key)
      ?.push(vertex);
  });
  const sets = [...alike].flatMap(([key, set]) =>
    set.length >= (key.includes(' ') ? FOLD_FROM : MOST_PORTS + 1) ? [set] : set.map((vertex) => [vertex]),
  );
  const [asked, counting] = [new Set(wanted), new Set(verticesIn(bound))];
  const importance = (set: number[]): number =>
    1e9 * Number(set.some((each) => asked.has(each))) +
    1e8 * Number(vertices[set[0]].kind !== 'machine') +
    1e7 * Number(set.some((each) => counting.has(each))) +
    exponentOf(vertices[set[0]]);
  return sets
    .toSorted((a, b) => importance(b) - importance(a))
    .slice(0, most)
    .map((members) => {
      const { kind, bound: own } = vertices[members[0]];
      const name = vertexName(circuit, { nets: members.flatMap((each) => vertices[each].nets) });
      if (kind !== 'machine') return { members, title: name, subtitle: kind };
      return {
        members,
        title: members.length > 1 ? `${roughly(own)} each` : roughly(own),
        subtitle: members.length > 1 ? `${members.length} submachines` : name,
      };
    });
}

interface Props {
  readonly analysis: TestLengthBound;
  readonly heat: Heat;
  readonly highlighted: readonly number[];
}

export function CondensedGraph(props: Props): ReactElement {
  const [frame, room] = useRoom();
  return (
    <div className="room" ref={frame}>
      {room && <Machines {...props} room={room} />}
    </div>
  );
}

function Machines({ analysis, heat, highlighted, room }: Props & { room: Size }): ReactElement {
  const circuit = useCircuit();
  const selected = useSelection(({ net }) => net);
  const { vertices, graph } = analysis;
  const most = Math.max(8, Math.min(MOST_BOXES, Math.floor((room.width * room.height) / BOX_AREA)));
  const wanted = vertices.length > most ? highlighted : null;
  const diagrams = useMemo(() => {
    const boxes = boxesOf(circuit, analysis, wanted ?? [], most);
    const boxIndex = new Map(
      boxes.flatMap(({ members }, index) => members.map((vertex) => [vertex, index] as const)),
    );
    // Where submachines are left out, a dashed edge stands for the paths through them.
    const targets = boxes.map(({ members }, from) => {
      const isDirect = new Map<number, boolean>();
      const passed = new Set(members);
      for (const vertex of passed) {
        for (const target of graph.successors[vertex]) {
          const to = boxIndex.get(target);
          if (to === undefined) passed.add(target);
          else if (to !== from && !isDirect.has(to)) isDirect.set(to, boxIndex.has(vertex));
        }
      }
      return isDirect;
    });
    const edges = targets.flatMap((own, from) =>
      [...own]
        .filter(([to, isDirect]) => isDirect || ![...own.keys()].some((via) => targets[via].has(to)))
        .map(([to, isDirect]) => ({
          id: `${isDirect ? 'direct' : 'indirect'} ${from} ${to}`,
          sources: [`box${from}`],
          targets: [`box${to}`],
        })),
    );
    const children = boxes.map(({ title, subtitle }, index) => ({
      id: `box${index}`,
      width: Math.max(labelWidth(title), labelWidth(subtitle)) * 1.06 + 14,
      height: 38,
    }));
    return ['RIGHT', 'DOWN'].map((direction) => {
      const layoutOptions = {
        'elk.algorithm': 'layered',
        'elk.direction': direction,
        'elk.edgeRouting': 'POLYLINE',
        'elk.padding': '[top=5,left=5,bottom=5,right=5]',
        'elk.spacing.nodeNode': '16',
        'elk.layered.spacing.nodeNodeBetweenLayers': '20',
      };
      return { boxes, elk: { id: 'condensed', layoutOptions, children, edges } };
    });
  }, [circuit, analysis, graph, wanted, most]);
  const layouts = useLayouts(diagrams);
  const layout = cheapest(layouts.value ?? [], ({ width = 0, height = 0 }) =>
    Math.max(width / room.width, height / room.height),
  );
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the submachines" />;

  const [{ boxes }] = diagrams;
  const isHighlighted = ({ members }: Box): boolean => members.some((vertex) => highlighted.includes(vertex));
  const hidden = vertices.length - boxes.flatMap(({ members }) => members).length;
  return (
    <>
      <Viewport
        label="Condensed graph drawing"
        content={sizeOf(layout)}
        largestScale={1.4}
        outline={boxes.map((_, index) => boxOf(layout, index))}
        legibleScale={0.88}
        focus={boxes.some(isHighlighted) ? boxOf(layout, boxes.findIndex(isHighlighted)) : null}
      >
        <g className="s-graph">
          {layout.edges?.map((edge) => (
            <Link key={edge.id} route={routeOf(edge)} className={edge.id.split(' ')[0]} />
          ))}
          {boxes.map((box, index) => {
            const { x, y, width, height } = boxOf(layout, index);
            const vertex = vertices[box.members[0]];
            const isSelected = box.members.some((each) => vertices[each].nets.includes(selected));
            return (
              <g
                key={index}
                className={classes(
                  'node',
                  vertex.kind === 'machine' ? heat.classOf(exponentOf(vertex)) : 'port',
                  isHighlighted(box) && 'ringed',
                  isSelected && 'selected',
                )}
                transform={`translate(${x},${y})`}
                data-machine={box.subtitle}
                onClick={() => selectLine(vertex.nets[0])}
              >
                <rect className="backdrop" x={-5} y={-5} width={width + 10} height={height + 10} rx={9} />
                <rect
                  className="body"
                  width={width}
                  height={height}
                  rx={vertex.kind === 'machine' ? 5 : 19}
                />
                <text className="centred" x={width / 2} y={13}>
                  {box.title}
                </text>
                <text className="centred small" x={width / 2} y={27}>
                  {box.subtitle}
                </text>
              </g>
            );
          })}
        </g>
      </Viewport>
      {hidden > 0 && (
        <p className="picture-note">
          {counted(hidden, 'smaller submachine')} left out, on the dashed edges. Pick a term or a finding to
          bring its own in.
        </p>
      )}
    </>
  );
}
