import { useState, type ReactElement } from 'react';
import { edgeCount } from '../../../engine/graph/digraph';
import { useTask } from '../../../state/workspace/computed';
import { plainDesign, useCircuit } from '../../../state/project/document';
import { Segmented } from '../../kit/controls';
import { Awaiting, Pane } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import type { Size } from '../../kit/hooks';
import { useRoom } from '../../kit/Viewport';
import type { SGraphDecor } from './decor';
import { Matrix } from './Matrix';
import { fitsWhole, NodeLink } from './NodeLink';

type Style = 'graph' | 'matrix';

/** The S-graph as nodes and arrows where that can be read, and as a matrix where it cannot. */
export function SGraphPane({ decor = {} }: { decor?: SGraphDecor }): ReactElement {
  const circuit = useCircuit();
  const computed = useTask('sGraph', plainDesign(circuit));
  const graph = computed.value;
  const [chosen, setChosen] = useState<{ style: Style; circuit: unknown } | null>(null);
  const [frame, room] = useRoom();
  /** The room that the nodes and arrows were found not to fit. */
  const [cramped, setCramped] = useState<Size | null>(null);
  const style =
    chosen?.circuit === circuit
      ? chosen.style
      : graph && (!fitsWhole(circuit.flipFlopCount, edgeCount(graph)) || (room && cramped === room))
        ? 'matrix'
        : 'graph';
  const tools = (
    <Segmented<Style>
      label="S-graph style"
      value={style}
      options={[
        ['graph', 'Graph'],
        ['matrix', 'Matrix'],
      ]}
      onChange={(value) => setChosen({ style: value, circuit })}
    />
  );
  return (
    <Pane
      label="S-graph"
      title={
        <h2>
          <Term name="sGraph">S-graph</Term>
        </h2>
      }
      tools={tools}
    >
      <div className="room" ref={frame}>
        {!graph || !room ? (
          <Awaiting computed={computed} doing="Finding the S-graph" />
        ) : style === 'graph' ? (
          <NodeLink {...{ graph, decor, room }} onCramped={() => setCramped(room)} />
        ) : (
          <Matrix {...{ graph, decor }} />
        )}
      </div>
    </Pane>
  );
}
