import { useState, type ReactElement } from 'react';
import { LIMIT_EXPLANATIONS } from '../../engine/atpg/podem/narration';
import type { Design } from '../../engine/circuit/design';
import { faultNamed, type Fault } from '../../engine/circuit/faults';
import { clocksName, controlledNames, stepValues, type Step } from '../../engine/circuit/steps';
import { counted, listed } from '../../engine/support/words';
import { aidOffText, takeAid, useAidOff } from '../../state/features/aids';
import { changeAttempt, useAttempt } from '../../state/features/try-it';
import { openPage, useDocument } from '../../state/project/document';
import { useTask, type TaskResult } from '../../state/workspace/computed';

const NO_STEPS: readonly Step[] = [];

/** The open task's limit, if the task is to detect this fault. */
function useMostVectors({ circuit }: Design, fault: Fault): number | undefined {
  const task = useDocument((document) => openPage(document)?.task);
  return task?.check === 'detect' && faultNamed(circuit, task.fault) === fault ? task.mostVectors : undefined;
}

function hintText(design: Design, hint: TaskResult<'hint'>, done: number, most = Infinity): string {
  if (hint.verdict === 'untestable') return 'This fault has no test. Watch PODEM ends with the proof.';
  if (hint.takeBack === null) return `No test of ${counted(most, 'vector')} was found for this design.`;
  if (hint.verdict === 'aborted') return `No hint. ${LIMIT_EXPLANATIONS[hint.limit]}`;
  const unit = design.circuit.flipFlopCount > 0 ? 'frame' : 'vector';
  if (hint.takeBack)
    return `No way was found from here within the task’s ${counted(most, 'vector')}. Take back ${counted(hint.takeBack, unit)}.`;
  const [[next], names] = [hint.steps, controlledNames(design)];
  const settings = [...stepValues(next)].flatMap((value, index) =>
    value === 'X' ? [] : `${names[index]} = ${value}`,
  );
  const inputs = settings.length > 0 ? `Set ${listed(settings, 12)}` : 'Leave the inputs as they are';
  const setting = next.reset ? `Reset first. ${inputs}` : inputs;
  if (hint.steps.length === 1) return `${setting}, and the fault shows.`;
  const pulses = counted(hint.steps.length - 1, 'pulse');
  return `${setting}, then pulse ${clocksName(design, next.clocks)}. That way the fault shows in frame ${done + hint.steps.length}, ${pulses} from now.`;
}

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly isDetected: boolean;
}

export function Hint({ design, fault, isDetected }: Props): ReactElement {
  const [{ steps, values }, isOff, most] = [
    useAttempt(design),
    useAidOff('hint'),
    useMostVectors(design, fault),
  ];
  /** The steps after which a hint was asked for, and the hint before that. */
  const [asked, setAsked] = useState({ after: null as readonly Step[] | null, earlier: NO_STEPS });
  const after = isOff ? null : asked.after;
  const computed = useTask('hint', after && design, fault, after ?? NO_STEPS, asked.earlier, most);
  const hint = computed.value;
  const advice = hint?.verdict === 'test' && hint.takeBack !== null ? hint.steps : NO_STEPS;
  const isCurrent = after === steps && !isDetected;
  const follow = (): void =>
    changeAttempt(design, () =>
      hint?.takeBack
        ? { steps: steps.slice(0, -hint.takeBack) }
        : {
            values: [...stepValues(advice[0])].map((bit, at) => (bit === 'X' ? values[at] : bit)).join(''),
            reset: advice[0].reset,
          },
    );
  const ask = (): void => {
    if (computed.error) computed.retry();
    if (takeAid('hint', fault)) setAsked({ after: steps, earlier: advice });
  };
  return (
    <>
      {isOff && <p className="muted">{aidOffText('hint')}</p>}
      {isCurrent && (hint ?? computed.error) && (
        <p data-testid="hint" className="callout">
          {hint ? hintText(design, hint, steps.length, most) : computed.error}
        </p>
      )}
      <div className="button-row">
        <button disabled={isDetected || isOff} onClick={ask}>
          Hint
        </button>
        {isCurrent && advice.length > 0 && (
          <button onClick={follow}>{hint?.takeBack ? 'Take them back' : 'Set these inputs'}</button>
        )}
      </div>
    </>
  );
}
