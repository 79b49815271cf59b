// One plain sentence for each event of a search, and the line of the outline that it belongs to.

import { flipFlopAt, flipFlopName } from '../../circuit/circuit';
import { isCombinational, rolesOf, SCANNED, type Design } from '../../circuit/design';
import { lineName, type FaultSite } from '../../circuit/faults';
import { Gate, GATE_NAMES } from '../../circuit/gates';
import { clockModes, clocksName, isClocked, type Clocks } from '../../circuit/steps';
import { counted, listed } from '../../support/words';
import type { Choice, DeadEnd, Hop, Limit, Need, Objective, PodemEvent, PodemResult } from './events';
import { bitIn, BOTH, FAULTY, knownIn, valueName } from './values';

export const OUTLINE = {
  window: 'Allow a number of time frames',
  activate: 'Activate a clock and open a frame',
  excite: 'Objective: set the fault site to D',
  propagate: 'Objective: drive the D-frontier on',
  backtrace: 'Backtrace to an input',
  assign: 'Assign it and imply',
  backtrack: 'At a dead end, backtrack',
  cross: 'D at a pseudo output: next frame',
  observed: 'D at a primary output: go back in time',
  reverse: 'Pseudo inputs needed: earlier frame',
  justify: 'Objective: justify a pseudo input',
  end: 'Stop with a test, a proof or a limit',
} as const;

/** The lines that a combinational search has, or that it words without frames and clocks. */
export const COMBINATIONAL_OUTLINE: Readonly<Partial<Record<OutlineLine, string>>> = {
  window: 'Start with every line at X',
  activate: 'Inject the fault',
  excite: OUTLINE.excite,
  propagate: OUTLINE.propagate,
  backtrace: OUTLINE.backtrace,
  assign: OUTLINE.assign,
  backtrack: OUTLINE.backtrack,
  observed: 'D at a primary output',
  end: OUTLINE.end,
};

/** In the paper's words. */
export const STRICT_OUTLINE: Readonly<Record<OutlineLine, string>> = {
  ...OUTLINE,
  activate: 'Activate one partition’s clock',
  cross: 'D at an SO: go on, or exchange clocks',
  reverse: 'Earlier frame; exchange clocks for SIs',
  justify: 'Objective: justify a flip-flop',
};

export type OutlineLine = keyof typeof OUTLINE;

export function outlineLine(event: PodemEvent): OutlineLine {
  switch (event.type) {
    case 'objective':
      return event.objective.purpose;
    case 'decide':
      if (event.choice.kind === 'value') return 'assign';
      return event.choice.time === 0 ? 'activate' : event.choice.time > 0 ? 'cross' : 'reverse';
    case 'dead-end':
      return 'backtrack';
    case 'needs':
      return event.met ? 'end' : 'reverse';
    default:
      return event.type;
  }
}

export const LIMIT_EXPLANATIONS: Readonly<Record<Limit, string>> = {
  backtracks: 'The search used up its backtracks. That is a limit, not a proof: a test may still exist.',
  frames: 'The search used up its time frames. That is a limit, not a proof: a longer test may still exist.',
  state:
    'The effect can reach an output, but only from states that PODEM found no way into. That is not a proof: its search for states is incomplete.',
  'clock-modes':
    'No test was found, but PODEM does not try every subset of so many clocks. That is not a proof.',
  partitions:
    'No partition brings the effect out, so Figure 4 returns NoTestPossible. That is not a proof: it never pulses all clocks together.',
};

/** "0", "+1", "−2": frames are named from the one in which the fault is excited. */
export function timeName(time: number): string {
  return time < 0 ? `−${-time}` : time > 0 ? `+${time}` : '0';
}

export class Narrator {
  constructor(
    private readonly design: Design,
    private readonly site: FaultSite,
    /** Whether only the other partitions' flip-flops are called pseudo inputs, as in the paper. */
    private readonly isStrict = false,
  ) {}

  /** `active` are the clocks of the frame in which a backtrace ends. */
  sentence(event: PodemEvent, active?: Clocks): string {
    const isTimeless = isCombinational(this.design);
    switch (event.type) {
      case 'window':
        if (isTimeless) return 'Start with every line at X.';
        return `Start with every line at X, and allow ${counted(event.frames, 'time frame')} for the effect to reach an output.`;
      case 'objective':
        return this.objective(event.objective);
      case 'backtrace':
        return this.backtrace(event.path, active);
      case 'decide':
        return this.decision(event.choice);
      case 'backtrack':
        return `Backtrack: undo the last open decision and try ${this.placedChoice(event.choice)} instead.`;
      case 'dead-end':
        return `Dead end: ${this.deadEnd(event.deadEnd)}.`;
      case 'observed':
        return `The effect is seen on ${this.name(event.place.net)}${this.inFrame(event.place.time)}, so propagation is done.`;
      case 'needs':
        if (this.design.circuit.flipFlopCount === 0) return 'Keep only the inputs that this relies on.';
        if (event.needs.length === 0) return 'This relies on no flip-flop, so it works from any state.';
        return `This relies on ${this.needs(event.needs)}, which ${event.met ? 'the start state supplies' : 'an earlier frame must set up'}.`;
      case 'end':
        return this.ending(event.result);
    }
  }

  /** "a = 1" or "clock 2". */
  choiceName(choice: Choice): string {
    if (choice.kind === 'value')
      return `${this.name(choice.net)} = ${choice.value === undefined ? choice.bit : valueName(choice.value)}`;
    if (isCombinational(this.design)) return 'the fault';
    return clockModes(this.design).length > 1 ? clocksName(this.design, choice.clocks) : 'frame';
  }

  /** "a = 1 in frame +2". */
  placedChoice(choice: Choice): string {
    if (choice.kind === 'frame' && clockModes(this.design).length === 1)
      return `frame ${timeName(choice.time)}`;
    return this.choiceName(choice) + this.inFrame(choice.time);
  }

  /** What an informed decision leaves of the known states, and what these agree on besides. */
  narrowing(choice: Choice, stateCount: number, implied: readonly Need[]): string {
    if (stateCount === 0) return 'No known state fits.';
    const states = counted(stateCount, 'known state');
    if (choice.kind === 'frame')
      return choice.time < 0 ? `It may be in ${states}, one step nearer the start.` : '';
    const left = `${states} ${stateCount === 1 ? 'is' : 'are'} left`;
    return implied.length > 0 ? `${left}, with ${this.needs(implied)}.` : `${left}.`;
  }

  private inFrame(time: number): string {
    return isCombinational(this.design) ? '' : ` in frame ${timeName(time)}`;
  }

  private objective({ purpose, net, bit, servesNet, machine }: Objective): string {
    const goal = `${this.name(net)} needs ${bit}${machine === FAULTY ? ' in the faulty circuit' : ''}`;
    if (purpose === 'excite')
      return `${goal}, the opposite of the stuck value, to put ${bit ? 'D' : 'D̄'} on the fault site.`;
    if (purpose === 'justify')
      return `${goal}, so that flip-flop ${this.name(servesNet)} captures it for the next frame.`;
    return `${goal}, so that the ${GATE_NAMES[this.design.circuit.types[servesNet]]} gate ${this.name(servesNet)} lets the effect through.`;
  }

  private backtrace(path: readonly Hop[], active: Clocks): string {
    const [first, last] = [path[0], path[path.length - 1]];
    if (path.length === 1)
      return `${this.name(first.net)} is ${this.sourceKind(first.net, active)}, so it can be set directly.`;
    // The first real choice on the way is the one worth explaining.
    const choice = path.findIndex(({ why }) => why === 'easiest' || why === 'hardest');
    const [from, to] = choice < 0 ? path : path.slice(choice - 1);
    const reasons = {
      easiest: `chose ${this.name(to.net)}, the easiest input that settles it`,
      hardest: `began with ${this.name(to.net)}, the hardest of the inputs that must all be set`,
      clocked: `went a frame back to ${this.name(to.net)}, which it captures`,
      held: 'went a frame back, since its clock is off',
      only: `went to ${this.name(to.net)}, its only open input`,
      objective: '',
    };
    const arrival =
      to === last ? '' : `, and arrived at ${this.name(last.net)}, ${this.sourceKind(last.net, active)}`;
    return `${this.name(from.net)} needs ${from.bit}, so backtrace ${reasons[to.why]}${arrival}.`;
  }

  private decision(choice: Choice): string {
    const [name, frame] = [this.choiceName(choice), `frame ${timeName(choice.time)}`];
    if (choice.kind === 'frame' && isCombinational(this.design))
      return `Inject the fault: ${lineName(this.design.circuit, this.site)} is ${this.site.stuck} in the faulty circuit.`;
    if (choice.kind === 'value')
      return `Set ${this.placedChoice(choice)}, and simulate what follows from it.`;
    const under = clockModes(this.design).length > 1 ? ` with ${name} active` : '';
    if (choice.time === 0) return `Open ${frame}${under}.`;
    if (choice.time > 0) return `The effect has reached a flip-flop, which carries it into ${frame}${under}.`;
    return `Go back in time: open ${frame}${under}, which must leave ${this.needs(choice.needs)} behind.`;
  }

  deadEnd(deadEnd: DeadEnd): string {
    const site = lineName(this.design.circuit, this.site);
    switch (deadEnd.cause) {
      case 'not-excited':
        return `${site} is ${this.site.stuck} in the good circuit too, so the fault cannot show`;
      case 'blocked':
        return 'every path from the fault to an output is blocked';
      case 'disabled':
        return `${site} lies in logic that this partition disables, since nothing that it feeds is clocked`;
      case 'window':
        return 'the effect cannot reach an output within the frames allowed';
      case 'conflict':
        return `the next frame needs ${this.needs([deadEnd.need])}, and this one now gives the opposite`;
      case 'unreachable':
        return `no sequence from the start state ever gives ${this.needs([deadEnd.need])}`;
      case 'no-state':
        return `none of the known states that are left lets ${site} be ${this.site.stuck ^ 1}`;
      case 'no-nearer-state':
        return `the next frame needs ${this.needs([deadEnd.need])}, and no state nearer the start can now give it`;
      case 'state-seen':
        return 'justification has already tried this state, so it would go round in a circle';
      case 'too-deep':
        return 'justification has gone back as many frames as it may';
      case 'undriven':
        return 'this relies on an undriven net, which is always X';
    }
  }

  private ending(result: PodemResult): string {
    if (result.verdict === 'aborted') return LIMIT_EXPLANATIONS[result.limit];
    if (result.verdict === 'untestable')
      return `Every choice has been tried${this.design.circuit.flipFlopCount > 0 ? ', from every state' : ''}. That is a proof: the fault is untestable.`;
    return `A test of ${counted(result.steps.length, 'vector')}, found with ${counted(result.backtracks, 'backtrack')}; inputs left blank may take any value.`;
  }

  private sourceKind(net: number, active: Clocks): string {
    const { circuit } = this.design;
    if (circuit.types[net] === Gate.Input) return 'a primary input';
    if (circuit.types[net] === Gate.Undriven) return 'an undriven net';
    const role = rolesOf(this.design)[flipFlopAt(circuit, net)];
    if (role === SCANNED) return 'a scan flip-flop';
    if (!this.isStrict) return 'a pseudo input';
    return isClocked(role, active) ? 'a flip-flop of the active partition' : 'a pseudo input (SI)';
  }

  private needs(needs: readonly Need[]): string {
    const describe = ({ flipFlop, value }: Need): string => {
      const machines = knownIn(value);
      const text =
        machines === BOTH
          ? valueName(value)
          : `${bitIn(machines, value)}${machines === FAULTY ? ' in the faulty circuit' : ''}`;
      return `${flipFlopName(this.design.circuit, flipFlop)} = ${text}`;
    };
    return listed(needs.map(describe), 4);
  }

  private name(net: number): string {
    return this.design.circuit.names[net];
  }
}
