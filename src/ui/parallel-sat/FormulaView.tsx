import { useMemo, type ReactElement } from 'react';
import { literalName, type LarrabeeFormula } from '../../engine/atpg/sat/larrabee';
import type { Design } from '../../engine/circuit/design';
import { siteOf, type Fault } from '../../engine/circuit/faults';
import { not } from '../../engine/sat/cnf';
import { range } from '../../engine/support/lists';
import { counted } from '../../engine/support/words';
import { reportFailure } from '../../state/workspace/activity';
import { request, useLayouts, useTask } from '../../state/workspace/computed';
import { useCircuit } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { Link } from '../pictures/s-graph/NodeLink';
import { type Decor } from '../pictures/schematic/Drawing';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { download } from '../../state/project/download';
import { boxOf, routeOf, sizeOf } from '../kit/elk-geometry';
import { Awaiting, Empty, Pane, Split } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { classes, labelWidth, shortened } from '../kit/text';
import { Term } from '../kit/Tip';
import { Viewport } from '../kit/Viewport';
import '../pictures/diagrams.css';
import '../pictures/s-graph/s-graph.css';

const MOST_LITERALS = 20;
const PART_NAMES = { good: 'good circuit', faulty: 'faulty circuit', active: 'active path' };

export function FormulaView({ design, fault }: { design: Design; fault: Fault }): ReactElement {
  const computed = useTask('larrabeeFormula', design, fault);
  const save = (): void =>
    void request('Exporting', 'larrabeeDimacs', design, fault).then(
      (text) => download(`${design.circuit.name}.cnf`, text),
      reportFailure('Exporting'),
    );
  return computed.value ? (
    <Clauses formula={computed.value} fault={fault} save={save} />
  ) : (
    <Awaiting computed={computed} doing="Writing the formula" />
  );
}

interface ClausesProps {
  readonly formula: LarrabeeFormula;
  readonly fault: Fault;
  readonly save: () => void;
}

function Clauses({ formula, fault, save }: ClausesProps): ReactElement {
  const circuit = useCircuit();
  const selected = useSelection(({ net }) => (net < 0 ? siteOf(circuit, fault).net : net));
  const { rows, columns, decor } = useMemo(() => {
    const { clauses, origins, variables } = formula;
    const nets = new Set(variables.map(({ net }) => net));
    const columns: Column<number>[] = [
      {
        title: 'Clause',
        width: 'minmax(16rem, 3fr)',
        cell: (row) => (
          <span className="name">
            {clauses[row].map((literal) => literalName(circuit, formula, literal)).join(' ∨ ')}
          </span>
        ),
        sortKey: (row) => clauses[row].length,
      },
      {
        title: 'Net',
        cell: (row) => <span className="name">{circuit.names[origins[row].net]}</span>,
        sortKey: (row) => origins[row].net,
      },
      {
        title: 'From the',
        width: '10.4rem',
        cell: (row) => PART_NAMES[origins[row].part],
        sortKey: (row) => origins[row].part,
      },
    ];
    const isOutside = ({ net }: { net: number }): string | false => !nets.has(net) && 'disabled';
    const decor: Decor = { faults: [fault], partClass: isOutside, wireClass: isOutside };
    return { rows: range(clauses.length), columns, decor };
  }, [circuit, formula, fault]);

  const title = (
    <h2>
      {counted(rows.length, 'clause')}, {counted(formula.variableCount, 'variable')}
    </h2>
  );
  return (
    <Split direction="vertical" share={52}>
      <SchematicPane
        decor={decor}
        title={<h2>Grey logic is not in the formula. Click a net to find its clauses.</h2>}
      />
      <Split>
        <Pane label="Clauses" title={title} tools={<button onClick={save}>Export DIMACS</button>}>
          <Table
            label="Clause list"
            {...{ rows, columns }}
            isSelected={(row) => formula.origins[row].net === selected}
            onSelect={(row) => selectLine(formula.origins[row].net)}
          />
        </Pane>
        <Pane
          label="Implication graph"
          title={
            <h2>
              <Term name="implicationGraph">Implication graph</Term> around{' '}
              <span className="name">{circuit.names[selected]}</span>
            </h2>
          }
        >
          <Implications formula={formula} net={selected} />
        </Pane>
      </Split>
    </Split>
  );
}

function Implications({ formula, net }: { formula: LarrabeeFormula; net: number }): ReactElement {
  const circuit = useCircuit();
  const diagrams = useMemo(() => {
    const all = formula.clauses
      .filter(({ length }) => length === 2)
      .flatMap(([a, b]) => [
        [not(a), b],
        [not(b), a],
      ]);
    const isOwn = (literal: number): boolean => formula.variables[literal >> 1].net === net;
    const shown = new Set(all.flat().filter(isOwn).slice(0, MOST_LITERALS));
    for (const literal of shown) {
      for (const edge of all.filter((each) => each.includes(literal)))
        for (const end of edge) if (shown.size < MOST_LITERALS) shown.add(end);
    }
    const literals = [...shown];
    const labels = literals.map((literal) => shortened(literalName(circuit, formula, literal)));
    const elk = {
      id: 'implications',
      layoutOptions: {
        'elk.algorithm': 'layered',
        'elk.edgeRouting': 'POLYLINE',
        'elk.spacing.nodeNode': '8',
        'elk.layered.spacing.nodeNodeBetweenLayers': '30',
        'elk.aspectRatio': '2.2',
      },
      children: literals.map((literal, index) => ({
        id: `literal${literal}`,
        width: labelWidth(labels[index]) + 18,
        height: 22,
      })),
      edges: all
        .filter((edge) => edge.every((end) => shown.has(end)))
        .map(([from, to], index) => ({
          id: `edge${index}`,
          sources: [`literal${from}`],
          targets: [`literal${to}`],
        })),
    };
    return [{ literals, labels, elk }];
  }, [circuit, formula, net]);
  const layouts = useLayouts(diagrams);
  const [[{ literals, labels }], layout] = [diagrams, layouts.value?.[0]];
  if (literals.length === 0) return <Empty>This net is in no binary clause.</Empty>;
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the implications" />;
  return (
    <Viewport
      label="Implication graph drawing"
      content={sizeOf(layout)}
      focus={boxOf(layout, 0)}
      outline={literals.map((_, index) => boxOf(layout, index))}
      legibleScale={0.92}
      largestScale={1.2}
    >
      <g className="s-graph">
        {layout.edges?.map((edge) => (
          <Link key={edge.id} route={routeOf(edge)} className="" />
        ))}
        {literals.map((literal, index) => {
          const [{ x, y, width, height }, own] = [boxOf(layout, index), formula.variables[literal >> 1].net];
          return (
            <g
              key={literal}
              className={classes('node port', own === net && 'selected')}
              transform={`translate(${x},${y})`}
              data-literal={labels[index]}
              onClick={() => selectLine(own)}
            >
              <rect className="backdrop" x={-3} y={-3} width={width + 6} height={height + 6} rx={14} />
              <rect className="body" width={width} height={height} rx={height / 2} />
              <text className="centred" x={width / 2} y={height / 2}>
                {labels[index]}
              </text>
            </g>
          );
        })}
      </g>
    </Viewport>
  );
}
