// Five ways to find the faults that one vector detects. All find the same ones.

import type { Circuit } from '../../../circuit/circuit';
import type { Fault } from '../../../circuit/faults';
import type { MethodName } from '../../../formats/documents/worked-place';
import { cheapest } from '../../../support/lists';
import { endName, endsOf, logicBehind, MOST_GATES, refusalOf, type Logic, type Refusal } from '../logic';
import { simulateConcurrently } from './concurrent';
import { deduce } from './deductive';
import { concurrentSheet, deductiveSheet, wordSheet } from './forward-sheets';
import { faultsOn, linesOf, type Line, type Outcome } from './lines';
import { simulateInParallel } from './parallel';
import { simulateSerially } from './serial';
import { traceCriticalPaths } from './tracing';
import { tracingSheet } from './tracing-sheet';
import type { Worksheet } from './worksheet';

export interface Exercise {
  /** A 0 or 1 for each input, and then for each flip-flop. */
  readonly vector: string;
  /** The vector that concurrent simulation starts from. */
  readonly before?: string;
  /** The bits of a word in parallel simulation, up to 32. */
  readonly word: number;
  /** The one output whose cone is worked on, as endName() gives it. By default all, if they are small enough. */
  readonly output?: string;
}

interface Method {
  run(lines: readonly Line[], exercise: Exercise): Outcome;
  sheet(circuit: Circuit, lines: readonly Line[], exercise: Exercise, chosen: Fault | null): Worksheet;
}

const METHODS: Readonly<Record<MethodName, Method>> = {
  serial: {
    run: (lines, { vector }) => simulateSerially(lines, vector),
    sheet: (circuit, lines, { vector }, chosen) => wordSheet(circuit, lines, vector, 2, chosen),
  },
  parallel: {
    run: (lines, { vector, word }) => simulateInParallel(lines, vector, word),
    sheet: (circuit, lines, { vector, word }, chosen) => wordSheet(circuit, lines, vector, word, chosen),
  },
  deductive: {
    run: (lines, { vector }) => deduce(lines, vector),
    sheet: (circuit, lines, { vector }) => deductiveSheet(circuit, lines, vector),
  },
  concurrent: {
    run: (lines, { vector, before }) =>
      simulateConcurrently(
        lines,
        vector,
        before === undefined ? [] : simulateConcurrently(lines, before).lists,
      ),
    sheet: (circuit, lines, { vector, before }) => concurrentSheet(circuit, lines, vector, before),
  },
  tracing: {
    run: (lines, { vector }) => traceCriticalPaths(lines, vector),
    sheet: (circuit, lines, { vector }) => tracingSheet(circuit, lines, vector),
  },
};

/** The size of the cone that stands in for a circuit that is too large. */
const READABLE_GATES = 40;
const MOST_CONES_TRIED = 200;

function logicFor(circuit: Circuit, output: string | undefined): Logic {
  const ends = endsOf(circuit);
  const named = ends.find((end) => endName(circuit, end) === output);
  const asked = logicBehind(circuit, named ? [named] : ends);
  if (named || asked.gates.length <= MOST_GATES) return asked;
  const cones = ends.slice(0, MOST_CONES_TRIED).map((end) => logicBehind(circuit, [end]));
  return cheapest(cones, ({ gates }) => Math.abs(Math.log((gates.length + 1) / READABLE_GATES))) ?? asked;
}

function withLines<Result>(
  circuit: Circuit,
  faults: readonly Fault[],
  output: string | undefined,
  use: (lines: Line[], logic: Logic) => Result,
): Result | Refusal {
  const logic = logicFor(circuit, output);
  const what = logic.ends.length === 1 ? `The cone of ${endName(circuit, logic.ends[0])}` : 'This circuit';
  return refusalOf(logic, what) ?? use(linesOf(logic, faults), logic);
}

export interface Comparison {
  readonly outcomes: Readonly<Record<MethodName, Outcome>>;
  readonly faultCount: number;
  readonly gateCount: number;
  /** Set if only this output's cone was worked on. */
  readonly output?: string;
}

export function compareMethods(
  circuit: Circuit,
  faults: readonly Fault[],
  exercise: Exercise,
): Comparison | Refusal {
  return withLines(circuit, faults, exercise.output, (lines, { gates, ends }) => ({
    outcomes: Object.fromEntries(
      Object.entries(METHODS).map(([name, method]) => {
        const { detected, work } = method.run(lines, exercise);
        return [name, { detected, work }];
      }),
    ) as Comparison['outcomes'],
    ...{ faultCount: faultsOn(lines).length, gateCount: gates.length },
    output: ends.length < endsOf(circuit).length ? endName(circuit, ends[0]) : undefined,
  }));
}

/** Where a method makes several passes, the sheet is of the one with the `chosen` fault. */
export function worksheet(
  circuit: Circuit,
  faults: readonly Fault[],
  exercise: Exercise,
  method: MethodName,
  chosen: Fault | null,
): Worksheet | Refusal {
  return withLines(circuit, faults, exercise.output, (lines) =>
    METHODS[method].sheet(circuit, lines, exercise, chosen),
  );
}
