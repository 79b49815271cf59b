import { useMemo, useState, type ReactElement } from 'react';
import { LIMIT_EXPLANATIONS } from '../../engine/atpg/podem/narration';
import { bitIn, GOOD, isEffect, UNKNOWN } from '../../engine/atpg/podem/values';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { siteOf } from '../../engine/circuit/faults';
import { Gate } from '../../engine/circuit/gates';
import {
  clockModes,
  clocksName,
  controlledNets,
  makeStep,
  stepValues,
  type Clocks,
  type Step,
} from '../../engine/circuit/steps';
import { counted, listed } from '../../engine/support/words';
import { attemptOn, changeAttempt, framesOf, useAttempt } from '../../state/features/try-it';
import { useTask } from '../../state/workspace/computed';
import { gradeSteps } from '../../state/features/grading';
import { selectFaultOnLine } from '../../state/workspace/selection';
import type { Decor } from '../pictures/schematic/Drawing';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { useLastKnown } from '../kit/hooks';
import { Awaiting, Pane, Section, Workspace } from '../kit/panels';
import { clocksClass } from '../pictures/roles';
import { ScrollingFrames } from '../pictures/frames/ScrollingFrames';
import { Term } from '../kit/Tip';
import { WithFault, type FaultProps } from './WithFault';
import './try-it.css';

const MOST_FRAMES_SHOWN = 40;
const NO_STEPS: readonly Step[] = [];

export function TryIt(): ReactElement {
  return <WithFault View={Attempt} />;
}

function Attempt({ design, fault }: FaultProps): ReactElement {
  const { circuit } = design;
  const nets = controlledNets(design);
  const stored = useAttempt();
  const { steps, values } = attemptOn(design, stored);
  const setSteps = (changed: readonly Step[]): void => changeAttempt(design, () => ({ steps: changed }));
  const setValues = (changed: string): void => changeAttempt(design, () => ({ values: changed }));
  /** The steps after which a hint was asked for, and the hint before that. */
  const [asked, setAsked] = useState({ after: null as readonly Step[] | null, earlier: NO_STEPS });

  // The frame being set up is simulated too, so that the schematic answers every click.
  const withDraft = useMemo(() => framesOf(design, stored), [design, stored]);
  const replay = useTask(
    'replay',
    design,
    fault,
    withDraft,
    Math.max(0, withDraft.length - MOST_FRAMES_SHOWN),
    withDraft.length,
  );
  const frames = useLastKnown(replay.value, fault);
  const hint = useTask('hint', asked.after && design, fault, asked.after ?? NO_STEPS, asked.earlier).value;
  const advice = hint?.verdict === 'test' ? hint.steps : NO_STEPS;
  const [now, detecting] = [frames?.at(-1), frames?.find(({ detects }) => detects)];

  const decor = useMemo((): Decor => {
    const onPick = (net: number, pin: number): void => {
      const index = nets.indexOf(net);
      if (index < 0) selectFaultOnLine(net, pin);
      else changeAttempt(design, (old) => ({ values: toggled(old.values, index) }));
    };
    return { values: now?.values, onPick };
  }, [design, nets, now]);
  const pulse = (clocks: Clocks): void => setSteps([...steps, makeStep(design, values, clocks)]);

  const progress = (): string => {
    if (detecting)
      return `Detected in frame ${detecting.time}: the good and the faulty circuit differ at an output.`;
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
  const hintText = (): string => {
    if (!hint) return '';
    if (hint.verdict === 'untestable') return 'PODEM proves that this fault has no test.';
    if (hint.verdict === 'aborted') return `No hint. ${LIMIT_EXPLANATIONS[hint.limit]}`;
    const settings = [...stepValues(advice[0])].flatMap((value, index) =>
      value === 'X' ? [] : `${circuit.names[nets[index]]} = ${value}`,
    );
    const setting = settings.length > 0 ? `Set ${listed(settings, 12)}` : 'Leave the inputs as they are';
    if (advice.length === 1) return `${setting}, and the fault shows.`;
    return `${setting}, then pulse ${clocksName(design, advice[0].clocks)}. That way it takes ${counted(advice.length - 1, 'more frame')}.`;
  };

  const inspector = (
    <>
      <Section title={`Frame ${steps.length + 1}: set the inputs`}>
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
        <div className="button-row">
          {clockModes(design).map((clocks, index) => (
            <button
              key={index}
              className={`clock-button ${clocksClass(design, clocks)}`}
              onClick={() => pulse(clocks)}
            >
              Pulse {clocksName(design, clocks)}
            </button>
          ))}
        </div>
      </Section>
      <Section title="Progress">
        <p role="status" data-testid="attempt" className={detecting && 'success'}>
          {progress()}
        </p>
        {asked.after === steps && hint && (
          <p data-testid="hint" className="callout">
            {hintText()}
          </p>
        )}
        <div className="button-row">
          <button disabled={Boolean(detecting)} onClick={() => setAsked({ after: steps, earlier: advice })}>
            Hint
          </button>
          {asked.after === steps && advice.length > 0 && !detecting && (
            <button
              onClick={() =>
                setValues(
                  [...stepValues(advice[0])]
                    .map((value, index) => (value === 'X' ? values[index] : value))
                    .join(''),
                )
              }
            >
              Set these inputs
            </button>
          )}
          <button disabled={steps.length === 0} onClick={() => setSteps(steps.slice(0, -1))}>
            Take back a frame
          </button>
          <button disabled={steps.length === 0} onClick={() => setSteps(NO_STEPS)}>
            Start over
          </button>
          <button onClick={() => gradeSteps(design, withDraft)}>Grade on all faults</button>
        </div>
      </Section>
    </>
  );
  const drawer = (
    <Pane label="Your frames" tools={<Term name="values">D, D̄</Term>}>
      {frames ? (
        <ScrollingFrames
          design={design}
          frames={frames.map((frame) => (frame === now ? { ...frame, clocks: [] } : frame))}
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

        title={<h2>Frame {steps.length + 1}, before its clock edge. Click an input to flip it.</h2>}
      />
    </Workspace>
  );
}

function toggled(values: string, index: number): string {
  return values.slice(0, index) + (values[index] === '1' ? '0' : '1') + values.slice(index + 1);
}
