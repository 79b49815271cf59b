import type { Place } from '../../engine/atpg/podem/events';
import type { TraceStep } from '../../engine/atpg/podem/trace';
import type { Circuit } from '../../engine/circuit/circuit';
import { selectFaultOnLine } from '../../state/workspace/selection';
import type { Decor } from '../pictures/schematic/decor';
import { classes } from '../kit/text';

/** One frame of a search step on a schematic: values, the D-frontier, the objective and the backtrace. */
export function searchDecor(circuit: Circuit, step: TraceStep, time: number): Decor {
  const { objective, backtrace, assigned } = step;
  const isAt = (place: Place | null, net: number): boolean => place?.time === time && place.net === net;
  const goals = backtrace.length > 0 ? backtrace : objective ? [objective] : [];
  return {
    values: step.frames.find((frame) => frame.time === time)?.values,
    onPick: selectFaultOnLine,
    partClass: ({ kind, net }) =>
      !['output', 'next-state'].includes(kind) &&
      classes(
        step.frontier.some((gate) => isAt(gate, net)) && 'frontier',
        goals.some((goal) => isAt(goal, net)) && 'traced',
        (isAt(objective, net) || isAt(assigned, net)) && 'objective',
      ),
    wireClass: ({ net, pin }) =>
      goals.some(
        (goal, index) =>
          isAt(goal, net) &&
          circuit.pinOwner[pin] === (index > 0 ? goals[index - 1].net : objective?.servesNet),
      ) && 'traced',
    note: (net) => goals.filter((goal) => isAt(goal, net)).map(({ bit }) => `${bit}?`)[0],
  };
}
