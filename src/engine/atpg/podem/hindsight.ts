// What can be said of a search that gave up, once its answer is known.

import type { Design } from '../../circuit/design';
import { STEM } from '../../circuit/faults';
import { cheapest, split } from '../../support/lists';
import { memo } from '../../support/memo';
import type { Choice, Need } from './events';
import type { GuidedFrames } from './guided';
import { KnownStates } from './known-states';
import { includes } from './podem';
import type { Recording } from './recording';
import { BOTH, GOOD, invert, valueIn } from './values';

const goodStatesOf = memo((design: Design) => new KnownStates(design, null));

export interface Reach {
  /** The steps that the good circuit takes to the state; Infinity if no way is known. */
  readonly distance: number;
  /** If it provably never gets there: a part of the state that is out of reach by itself, with nothing to spare. */
  readonly impossible: readonly Need[] | null;
}

export function reachOf(design: Design, state: readonly Need[]): Reach {
  const known = goodStatesOf(design);
  let part = state
    .map(({ flipFlop, value }) => ({ flipFlop, value: value & GOOD }))
    .filter(({ value }) => value);
  const distance = known.distanceTo(part);
  if (distance < Infinity || !known.isComplete) return { distance, impossible: null };
  for (const need of [...part]) {
    const rest = part.filter((other) => other !== need);
    if (known.distanceTo(rest) === Infinity) part = rest;
  }
  return { distance, impossible: part };
}

/** A state of frame 0 that would have given a test: the kind that the search came back to most often. */
export interface AskedState extends Reach {
  readonly needs: readonly Need[];
  /** How often it asked, in any frame, for this state or for any other with the same impossible part. */
  readonly times: number;
  /** The step that first asked for it. */
  readonly index: number;
}

const MOST_STATES_EXAMINED = 12;

export function askedState(design: Design, { events, guidedFrom }: Recording): AskedState | null {
  const requests = events
    .slice(0, guidedFrom)
    .flatMap((event, index) => (event.type === 'needs' ? { needs: event.needs, index } : []));
  const ofFrameZero = requests.filter(({ index }) => events[index - 1].type === 'observed');
  const examined = split(ofFrameZero, MOST_STATES_EXAMINED).map(([{ needs, index }]) => {
    const reach = reachOf(design, needs);
    const times = requests.filter((other) => includes(other.needs, reach.impossible ?? needs)).length;
    return { needs, index, times, ...reach };
  });
  return cheapest(examined, ({ times }) => -times) ?? null;
}

/** Where the unaided search left the way of the test that guides the second one. */
export interface WrongTurn {
  /** Its step in each search. */
  readonly unaided: number;
  readonly guided: number;
  /** What the unaided search chose there; the frames that it allowed; or null if it only ran out on the test's way. */
  readonly choice: Choice | number | null;
}

/** `survivor` is a step on the unaided search's last path. */
export function wrongTurn(recording: Recording, survivor: number): WrongTurn {
  const { events, tree, nodes, nodeEvents, guidedFrom } = recording;
  const frames = recording.framesAt(guidedFrom) as GuidedFrames;
  const windowAt = events.findLastIndex(({ type }, index) => type === 'window' && index <= survivor);
  const [allowed, needed] = [events[windowAt], events[guidedFrom + 1]].map((event) =>
    event.type === 'window' ? event.frames : 0,
  );
  const wasObserved = events.slice(windowAt, survivor + 1).some(({ type }) => type === 'observed');
  if (allowed < needed && !wasObserved) return { unaided: windowAt, guided: guidedFrom + 1, choice: allowed };

  const guidedPath = tree.pathTo(nodes[events.length - 1]);
  const contradicts = (choice: Choice): boolean => {
    const frame = frames.guideAt(choice.time);
    if (!frame) return false;
    if (choice.kind === 'frame')
      return choice.time < needed - 1 && String(choice.clocks) !== String(frame.clocks);
    // At the fault site the faulty value is the fault's, whatever was chosen.
    const machines = choice.net === frames.site.net && frames.site.pin === STEM ? GOOD : BOTH;
    return (invert(choice.value ?? valueIn(BOTH, choice.bit)) & machines & frame.values[choice.net]) !== 0;
  };
  const netOf = (choice: Choice): number => (choice.kind === 'value' ? choice.net : -1);
  const wrong = tree.pathTo(nodes[survivor]).filter((node) => contradicts(tree.choiceAt(node)));
  const turnAt = (node: number, matches: (taken: Choice, choice: Choice) => boolean): WrongTurn[] => {
    const choice = tree.choiceAt(node);
    const twin = guidedPath.find((other) => matches(tree.choiceAt(other), choice));
    return twin === undefined ? [] : [{ unaided: nodeEvents[node], guided: nodeEvents[twin], choice }];
  };
  // The guided search may not need the same line. Then the mark is on the opening of that frame.
  const [first] = [
    ...wrong.flatMap((node) =>
      turnAt(node, (taken, choice) => taken.time === choice.time && netOf(taken) === netOf(choice)),
    ),
    ...wrong.flatMap((node) => turnAt(node, (taken, choice) => taken.time === choice.time)),
  ];
  return first ?? { unaided: windowAt, guided: guidedFrom + 1, choice: allowed === needed ? null : allowed };
}
