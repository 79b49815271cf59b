import { useMemo, type ReactElement } from 'react';
import { bitIn, GOOD, isEffect, UNKNOWN } from '../../engine/atpg/podem/values';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { canReset } from '../../engine/circuit/design';
import { siteOf } from '../../engine/circuit/faults';
import { Gate } from '../../engine/circuit/gates';
import {
  clockModes,
  clocksName,
  controlledNets,
  makeStep,
  type Clocks,
  type Step,
} from '../../engine/circuit/steps';
import { listed } from '../../engine/support/words';
import { changeAttempt, framesOf, useAttempt } from '../../state/features/try-it';
import { useTask } from '../../state/workspace/computed';
import { gradeSteps } from '../../state/features/grading';
import { selectFaultOnLine } from '../../state/workspace/selection';
import type { Decor } from '../pictures/schematic/Drawing';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { Checkbox } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Awaiting, Pane, Section, Workspace } from '../kit/panels';
import { clocksClass } from '../pictures/roles';
import { ScrollingFrames } from '../pictures/frames/ScrollingFrames';
import { Term } from '../kit/Tip';
import { Hint } from './Hint';
import { WithFault, type FaultProps } from './WithFault';
import './try-it.css';

const MOST_FRAMES_SHOWN = 40;

export function TryIt(): ReactElement {
  return <WithFault View={Attempt} />;
}

function Attempt({ design, fault }: FaultProps): ReactElement {
  const { circuit } = design;
  const nets = controlledNets(design);
  const attempt = useAttempt(design);
  // Without flip-flops there is neither a clock nor time, only one vector after another.
  const hasClock = circuit.flipFlopCount > 0;
  const [frame, Frame] = hasClock ? ['frame', 'Frame'] : ['vector', 'Vector'];
  const { steps, values, reset = false } = attempt;
  const setSteps = (changed: readonly Step[]): void =>
    changeAttempt(design, () => ({ steps: changed, reset: false }));
  const setValues = (changed: string): void => changeAttempt(design, () => ({ values: changed }));

  // The frame being set up is simulated too, so that the schematic answers every click.
  const withDraft = framesOf(attempt);
  const replay = useTask(
    'replay',
    design,
    fault,
    withDraft,
    Math.max(0, withDraft.length - MOST_FRAMES_SHOWN),
    withDraft.length,
  );
  const frames = useLastKnown(replay.value, fault);
  const [now, detecting] = [frames?.at(-1), frames?.find(({ detects }) => detects)];

  const decor = useMemo((): Decor => {
    const onPick = (net: number, pin: number): void => {
      const index = nets.indexOf(net);
      if (index < 0) selectFaultOnLine(net, pin);
      else changeAttempt(design, (old) => ({ values: toggled(old.values, index) }));
    };
    return { values: now?.values, onPick };
  }, [design, nets, now]);
  const pulse = (clocks: Clocks): void => setSteps([...steps, makeStep(design, values, clocks, reset)]);

  const progress = (): string => {
    if (detecting)
      return `Detected ${hasClock ? 'in frame' : 'by vector'} ${detecting.time}: the good and the faulty circuit differ at an output.`;
    const holding = design.groups
      .flat()
      .map((each) => flipFlopNet(circuit, each))
      .filter((net) => isEffect(now?.values[net] ?? 0));
    if (holding.length > 0)
      return `Not yet. The effect is in ${listed(holding.map((net) => circuit.names[net]))}; drive it to an output.`;
    const site = siteOf(circuit, fault);
    if (bitIn(GOOD, now?.values[site.net] ?? UNKNOWN) === (site.stuck ^ 1))
      return 'Not yet. The fault is excited; open a path from it to an output.';
    return `Not yet. Make ${circuit.names[site.net]} ${site.stuck ^ 1} in the good circuit, then open a path from it to an output.`;
  };

  const inspector = (
    <>
      <Section title={`${Frame} ${steps.length + 1}: set the inputs`}>
        <div className="switches">
          {Array.from(nets, (net, index) => (
            <button
              key={net}
              aria-label={circuit.names[net]}
              aria-pressed={values[index] === '1'}
              onClick={() => setValues(toggled(values, index))}
            >
              <span className="name">{circuit.names[net]}</span>
              {circuit.types[net] === Gate.FlipFlop && <small>scan</small>}
              <b>{values[index]}</b>
            </button>
          ))}
        </div>
        {canReset(design) && (
          <Checkbox checked={reset} onChange={(reset) => changeAttempt(design, () => ({ reset }))}>
            Reset first: every flip-flop to 0
          </Checkbox>
        )}
        <div className="button-row">
          {clockModes(design).map((clocks, index) => (
            <button
              key={index}
              className={`clock-button ${clocksClass(design, clocks)}`}
              onClick={() => pulse(clocks)}
            >
              {hasClock ? `Pulse ${clocksName(design, clocks)}` : 'Next vector'}
            </button>
          ))}
        </div>
      </Section>
      <Section title="Progress">
        <p role="status" data-testid="attempt" className={detecting && 'success'}>
          {progress()}
        </p>
        <Hint {...{ design, fault }} isDetected={detecting !== undefined} />
        <div className="button-row">
          <button disabled={steps.length === 0} onClick={() => setSteps(steps.slice(0, -1))}>
            Take back a {frame}
          </button>
          <button disabled={steps.length === 0} onClick={() => setSteps([])}>
            Start over
          </button>
          <button onClick={() => gradeSteps(design, withDraft)}>Grade on all faults</button>
        </div>
      </Section>
    </>
  );
  const drawer = (
    <Pane label={`Your ${frame}s`} tools={<Term name="values">D, D̄</Term>}>
      {frames ? (
        <ScrollingFrames
          design={design}
          frames={frames.map((each) => (each === now ? { ...each, clocks: [] } : each))}
          site={siteOf(circuit, fault)}
          markedTime={(detecting ?? now)?.time}
        />
      ) : (
        <Awaiting computed={replay} doing="Simulating" />
      )}
    </Pane>
  );
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={42}>
      <SchematicPane
        decor={decor}
        title={
          <h2>
            {Frame} {steps.length + 1}
            {hasClock && ', before its clock edge'}. Click an input to flip it.
          </h2>
        }
      />
    </Workspace>
  );
}

function toggled(values: string, index: number): string {
  return values.slice(0, index) + (values[index] === '1' ? '0' : '1') + values.slice(index + 1);
}
