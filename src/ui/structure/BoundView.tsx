import { useMemo, useState, type ReactElement } from 'react';
import { flipFlopAt, flipFlopNet } from '../../engine/circuit/circuit';
import type { TestLengthBound } from '../../engine/measures/bound';
import { verticesIn, type Term as BoundTerm } from '../../engine/measures/bound/terms';
import { counted, listed, roughly } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { useCircuit, useDesign } from '../../state/project/document';
import { designKey } from '../../state/workspace/keys';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { Brushes } from '../partition/Brushes';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Segmented } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Paintable } from '../pictures/painting';
import { Awaiting, Empty, Pane, Section, Split, Workspace } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { Term } from '../kit/Tip';
import { CondensedGraph } from './CondensedGraph';
import { Findings } from './Findings';
import { ShortestTestsSection } from './ShortestTests';
import { HeatLegend, heatScale } from './heat';
import { exponentOf, type Highlight, type Toggle } from './machines';

const MOST_TERMS = 60;
const LONGEST_PRODUCT = 40;
const NOTHING: readonly number[] = [];

export function BoundView(): ReactElement {
  const design = useDesign();
  const computed = useTask('bound', design);
  // The last analysis stays up, dimmed, or a stroke of scan paint would lose its picture half-way.
  const analysis = useLastKnown(computed.value, design.circuit);
  if (!analysis) return <Awaiting computed={computed} doing="Condensing the circuit" />;
  return (
    <div className="dims-while-busy" aria-busy={!computed.value}>
      <Paintable value>
        <Analysed analysis={analysis} />
      </Paintable>
    </div>
  );
}

function Analysed({ analysis }: { analysis: TestLengthBound }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const { vertices, bound } = analysis;
  const [showsSchematic, setShowsSchematic] = useState(false);
  const [picked, setPicked] = useState<(Highlight & { key: string }) | null>(null);
  const highlight = picked?.key === designKey(design) ? picked : null;
  const highlighted = highlight?.vertices ?? NOTHING;
  const toggle: Toggle = (wanted) => ({
    'aria-pressed': highlight?.id === wanted.id,
    onClick: () => setPicked(highlight?.id === wanted.id ? null : { ...wanted, key: designKey(design) }),
  });
  const loops = useTask('loopsOf', showsSchematic ? design : null).value;

  const { heat, sGraph, schematic } = useMemo(() => {
    const machines = vertices.filter(({ kind }) => kind === 'machine');
    const heat = heatScale([0, ...machines.map(exponentOf)]);
    const machineOf = new Map(
      machines.flatMap((machine) => machine.nets.map((net) => [net, machine] as const)),
    );
    const onLoop = new Map(machines.map((machine) => [loops?.[machine.nets[0]], machine]));
    const shade = (machine: (typeof machines)[number] | undefined): string =>
      machine ? heat.classOf(exponentOf(machine)) : 'role-scan';
    const noteFor = (net: number): string | undefined =>
      machineOf.has(net) ? roughly(machineOf.get(net)?.bound ?? 0n) : undefined;
    const pointedOut = highlighted.flatMap((vertex) =>
      vertices[vertex]?.kind === 'machine' ? vertices[vertex].nets : [],
    );
    return {
      heat,
      sGraph: {
        nodeClass: (flipFlop: number) => shade(machineOf.get(flipFlopNet(circuit, flipFlop))),
        note: (flipFlop: number) => noteFor(flipFlopNet(circuit, flipFlop)) ?? '',
        ringed: pointedOut.slice(0, 200).map((net) => flipFlopAt(circuit, net)),
      },
      schematic: {
        partClass: ({ net }: { net: number }) =>
          loops && onLoop.has(loops[net]) && shade(onLoop.get(loops[net])),
        note: noteFor,
      },
    };
  }, [circuit, vertices, loops, highlighted]);

  const terms = bound.kind === 'sum' ? bound.terms : [bound];
  const title = (
    <Segmented
      label="Picture"
      value={showsSchematic}
      options={[
        [false, 'Condensed graph'],
        [true, 'Schematic'],
      ]}
      onChange={setShowsSchematic}
    />
  );
  const inspector = (
    <>
      <Section title={<Term name="bound">Test length bound</Term>}>
        <p className="large-figure" data-testid="bound" title={String(bound.value)}>
          {roughly(bound.value)}
        </p>
        <p className="muted">
          A measure, not a guarantee. A loop of n flip-flops counts 3ⁿ, and a lone flip-flop 1.
        </p>
        <HeatLegend heat={heat} format={(exponent) => roughly(3n ** BigInt(exponent))} />
      </Section>
      <ShortestTestsSection />
      <Findings {...{ analysis, toggle }} />
      <Brushes />
    </>
  );
  return (
    <Workspace inspector={inspector} drawer={<MachineTable analysis={analysis} />} drawerShare={26}>
      <Split share={62}>
        <div className="stack">
          {showsSchematic ? (
            <SchematicPane title={title} decor={schematic} />
          ) : (
            <Pane label="Condensed graph" title={title}>
              {vertices.length > 0 ? (
                <CondensedGraph {...{ analysis, heat, highlighted }} />
              ) : (
                <Empty>
                  No flip-flop carries a value from one step to the next, so there is no submachine.
                </Empty>
              )}
            </Pane>
          )}
          <footer className="formula" role="group" aria-label="The bound as a sum of products">
            <b>{roughly(bound.value)}</b>
            {terms.slice(0, MOST_TERMS).map((term, index) => (
              <span key={index}>
                {index > 0 ? ' + ' : ' = '}
                <button {...toggle({ id: `term ${index}`, vertices: verticesIn(term) })}>
                  {termText(term)}
                </button>
              </span>
            ))}
            {terms.length > MOST_TERMS && ` + ${counted(terms.length - MOST_TERMS, 'more term')}`}
          </footer>
        </div>
        <SGraphPane decor={sGraph} />
      </Split>
    </Workspace>
  );
}

/** "3 × (1 + 9)"; a product too long to read is given by its value. */
function termText(term: BoundTerm, depth = 0): string {
  if (term.kind === 'machine' || depth > 3) return roughly(term.value);
  const parts = term.terms.map((part) => termText(part, depth + 1));
  if (term.kind === 'sum') return `(${parts.join(' + ')})`;
  const text = parts.join(' × ');
  return text.length <= LONGEST_PRODUCT || depth > 0
    ? text
    : `${roughly(term.value)} (${parts.length} factors)`;
}

function MachineTable({ analysis: { vertices, bound } }: { analysis: TestLengthBound }): ReactElement {
  const circuit = useCircuit();
  const selected = useSelection(({ net }) => net);
  const { rows, columns } = useMemo(() => {
    const counting = new Set(verticesIn(bound));
    const size = (vertex: number): number => vertices[vertex].nets.length;
    const columns: Column<number>[] = [
      {
        title: 'Submachine',
        width: 'minmax(12rem, 4fr)',
        cell: (vertex) => (
          <span className="name">
            {listed(
              vertices[vertex].nets.map((net) => circuit.names[net]),
              8,
            )}
          </span>
        ),
        sortKey: (vertex) => vertex,
      },
      { title: 'Flip-flops', numeric: true, cell: size, sortKey: size },
      {
        title: 'Bound',
        numeric: true,
        cell: (vertex) => roughly(vertices[vertex].bound),
        sortKey: (vertex) => exponentOf(vertices[vertex]),
      },
      {
        title: 'In the sum',
        cell: (vertex) => (counting.has(vertex) ? 'yes' : 'no'),
        sortKey: (vertex) => Number(!counting.has(vertex)),
      },
    ];
    return { rows: [...vertices.keys()].filter((vertex) => vertices[vertex].kind === 'machine'), columns };
  }, [circuit, vertices, bound]);
  return (
    <Pane label="Submachines">
      <Table
        label="Submachine list"
        {...{ rows, columns }}
        isSelected={(vertex) => vertices[vertex].nets.includes(selected)}
        onSelect={(vertex) => selectLine(vertices[vertex].nets[0])}
      />
    </Pane>
  );
}
