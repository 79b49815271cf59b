import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import type { ReactElement } from 'react';
import { boxOf } from '../../kit/elk-geometry';
import type { SchematicGraph } from './graph';

interface Props {
  readonly names: ReadonlyMap<number, string>;
  readonly graph: SchematicGraph;
  readonly layout: ElkNode;
  readonly routes: readonly (readonly ElkPoint[])[];
}

/** The numbers that a course's file gives its branches, each at its pin, on the side away from the gate's other pins. */
export function BranchNames({ names, graph, layout, routes }: Props): ReactElement {
  return (
    <g className="branch-names">
      {graph.wires.map(({ pin, from, to }, index) => {
        const [name, end, gate] = [names.get(pin), routes[index].at(-1), boxOf(layout, to)];
        // A tag leaves no room beside its pin.
        if (name === undefined || !end || graph.parts[from].kind === 'tag') return null;
        return (
          <text key={pin} x={end.x - 3} y={end.y + (end.y > gate.y + gate.height / 2 + 1 ? 11 : -10)}>
            {name}
          </text>
        );
      })}
    </g>
  );
}
