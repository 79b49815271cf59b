import { useMemo, useState, type ReactElement } from 'react';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { lineName, linesOfNet, STEM } from '../../engine/circuit/faults';
import { GATE_NAMES } from '../../engine/circuit/gates';
import { MEASURES, valueOf, type MeasureName } from '../../engine/measures/explanation';
import { lineObservability } from '../../engine/measures/line-scoap';
import { costAfterRound, type NetMeasures } from '../../engine/measures/net-measures';
import { largest, range } from '../../engine/support/lists';
import { listed, roughly } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { useDesign } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import type { Line } from '../pictures/frames/FrameTable';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import type { Decor } from '../pictures/schematic/Drawing';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Checkbox, Field, Segmented, Slider } from '../kit/controls';
import { GLOSSARY } from '../kit/glossary';
import { Awaiting, Pane, Section, Split, Workspace } from '../kit/panels';
import { Table, type Column } from '../kit/Table';
import { classes } from '../kit/text';
import { HeatLegend, heatScale } from './heat';
import { Why } from './Why';

interface Props {
  readonly names: readonly MeasureName[];
  /** Whether the fixed point can be replayed. */
  readonly hasRounds?: boolean;
}

/** A family of measures: one of them colours both pictures, and the table has them all. */
export function MeasureView(props: Props): ReactElement {
  const measures = useTask('netMeasures', useDesign());
  return measures.value ? (
    <Measured {...props} measures={measures.value} />
  ) : (
    <Awaiting computed={measures} doing="Measuring" />
  );
}

function Measured({ names, hasRounds, measures }: Props & { measures: NetMeasures }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const { net: selected, pin: selectedPin } = useSelection();
  const [hasBranches, setHasBranches] = useState(false);
  const [measure, setMeasure] = useState(names[0]);
  const [round, setRound] = useState(Infinity);
  const [onlyFlipFlops, setOnlyFlipFlops] = useState(Boolean(hasRounds) && circuit.flipFlopCount > 0);
  const flipFlopNets = useMemo(
    () => range(circuit.flipFlopCount).map((flipFlop) => flipFlopNet(circuit, flipFlop)),
    [circuit],
  );
  const rows = useMemo((): Line[] => {
    const nets = onlyFlipFlops ? flipFlopNets : range(circuit.netCount);
    return nets.flatMap((net) =>
      (hasBranches ? linesOfNet(circuit, net) : [STEM]).map((pin) => ({ net, pin })),
    );
  }, [circuit, flipFlopNets, onlyFlipFlops, hasBranches]);

  const { heat, schematic, sGraph, columns } = useMemo(() => {
    const valueAt = (name: MeasureName, net: number): number =>
      costAfterRound(valueOf(measures, { measure: name, net }), round);
    const heat = heatScale(range(circuit.netCount).map((net) => valueOf(measures, { measure, net })));
    const schematic: Decor = {
      partClass: ({ net }) =>
        classes(
          heat.classOf(valueAt(measure, net)),
          round < Infinity && valueAt(measure, net) === round && 'changed',
        ),
      note: (net) => roughly(valueAt(measure, net)),
      longestNote: roughly(heat.highest).length,
      summary(nets) {
        const sorted = Float64Array.from(nets, (net) => valueAt(measure, net)).sort();
        const worst = sorted[sorted.length - 1];
        const remark =
          worst < 1e6 || worst === Infinity ? roughly(worst) : worst.toExponential(0).replace('+', '');
        return { className: heat.classOf(sorted[sorted.length >> 1]), remark: `worst ${remark}` };
      },
      legend: <HeatLegend heat={heat} caption={`median ${measure}`} />,
    };
    const sGraph = {
      nodeClass: (flipFlop: number) => heat.classOf(valueAt(measure, flipFlopNets[flipFlop])),
      note: (flipFlop: number) => roughly(valueAt(measure, flipFlopNets[flipFlop])),
      ringed:
        round < Infinity
          ? [...flipFlopNets.keys()].filter((flipFlop) => valueAt(measure, flipFlopNets[flipFlop]) === round)
          : [],
    };
    const valueOn = (name: MeasureName, line: Line): number => {
      const measured = MEASURES[name];
      return measured.of === 'observing'
        ? lineObservability(design, measures, measured.rules, line)
        : valueAt(name, line.net);
    };
    const columns: Column<Line>[] = [
      {
        title: 'Net',
        width: 'minmax(9rem, 2fr)',
        cell: (line) => <span className="name">{lineName(circuit, line)}</span>,
        sortKey: (line) => lineName(circuit, line),
      },
      {
        title: 'Driver',
        cell: ({ net, pin }) =>
          pin === STEM ? GATE_NAMES[circuit.types[net]] : `branch of ${circuit.names[net]}`,
        sortKey: ({ net, pin }) => (pin === STEM ? circuit.types[net] : Infinity),
      },
      ...names.map((name) => ({
        title: name,
        numeric: true,
        cell: (line: Line) => roughly(valueOn(name, line)),
        sortKey: (line: Line) => valueOn(name, line),
      })),
    ];
    return { heat, schematic, sGraph, columns };
  }, [design, circuit, flipFlopNets, measures, measure, names, round]);

  const lastRound = useMemo(
    () => largest(measures.setting.initialization.filter(Number.isFinite)),
    [measures],
  );
  const inspector = (
    <>
      <Section title="Colour by">
        <Segmented
          label="Measure"
          value={measure}
          options={names.map((name) => [name, name])}
          onChange={setMeasure}
        />
        <p className="muted">{GLOSSARY[measure]}</p>
        <HeatLegend heat={heat} />
      </Section>
      {hasRounds && (
        <Section title="Replay the fixed point">
          <Field caption="Round">
            <Slider
              label="Round"
              value={Math.min(round, lastRound + 1)}
              min={0}
              max={lastRound + 1}
              onChange={(value) => setRound(value > lastRound ? Infinity : value)}
            />
          </Field>
          <p data-testid="round">
            {roundStory(
              round,
              flipFlopNets.flatMap((net) =>
                [0, 1].flatMap((value) =>
                  measures.setting.initialization[2 * net + value] === round
                    ? `${circuit.names[net]} = ${value}`
                    : [],
                ),
              ),
            )}
          </p>
        </Section>
      )}
      <Section title="Why this number?">
        {selected < 0 ? (
          <p className="muted">Click a net or a row.</p>
        ) : (
          <Why
            key={`${measure} ${selected}`}
            {...{ design, measures }}
            reading={{ measure, net: selected }}
          />
        )}
      </Section>
    </>
  );
  const drawer = (
    <Pane
      label="Measures"
      tools={
        <>
          {!hasRounds && (
            <Checkbox checked={hasBranches} onChange={setHasBranches}>
              With branches
            </Checkbox>
          )}
          {circuit.flipFlopCount > 0 && (
            <Checkbox checked={onlyFlipFlops} onChange={setOnlyFlipFlops}>
              Flip-flops only
            </Checkbox>
          )}
        </>
      }
    >
      <Table
        label="Measures by net"
        {...{ rows, columns }}
        isSelected={({ net, pin }) => net === selected && (!hasBranches || pin === selectedPin)}
        onSelect={({ net, pin }) => selectLine(net, pin)}
      />
    </Pane>
  );
  return (
    <Workspace {...{ inspector, drawer }}>
      <Split share={62}>
        <SchematicPane decor={schematic} />
        {circuit.flipFlopCount > 0 && <SGraphPane decor={sGraph} />}
      </Split>
    </Workspace>
  );
}

function roundStory(round: number, newlyPossible: readonly string[]): string {
  if (round === Infinity) return 'Nothing changes any more: whatever is still ∞ can never be initialized.';
  if (round === 0) return 'Inputs cost 0, flip-flops start at ∞, and the gates follow from those.';
  return `Each flip-flop takes its input’s cost plus 1. Now possible: ${listed(newlyPossible)}.`;
}
