// Why faults are missed, where the cause is the start state.

import { flipFlopName } from '../circuit/circuit';
import { stateFlipFlops, type Design } from '../circuit/design';
import { X } from '../circuit/gates';
import { controlledNets, makeStep } from '../circuit/steps';
import { LogicSimulator } from '../sim/logic';
import { range } from '../support/lists';
import { Random } from '../support/random';
import { counted, listed } from '../support/words';

/** Below this share of detected faults the start state is looked into. */
const LOW_COVERAGE = 0.2;
/** In nets × steps, and in steps. */
const [MOST_WORK, FEWEST_STEPS, MOST_STEPS] = [5e6, 20, 500];

/** The start matters only to flip-flops that are not scanned. */
const dependsOnStart = (design: Design, start: Design['start']): boolean =>
  design.start === start && stateFlipFlops(design).length > 0;

/** @cheap */
export function isCoverageLow(
  design: Design,
  { detected, faults }: { detected: number; faults: number },
): boolean {
  return dependsOnStart(design, 'unknown') && detected < LOW_COVERAGE * faults;
}

export const INITIAL_VALUES_NOTE =
  'The file gives its flip-flops initial values, which a start from all X does not use.';

/** @cheap */
export function ignoresInitialValues(
  design: Design,
  { detected, faults }: { detected: number; faults: number },
): boolean {
  return dependsOnStart(design, 'unknown') && design.circuit.hasInitialValues === true && detected < faults;
}

export const ONE_RESET_NOTE =
  'With one reset only, a test cannot return to a state that the circuit has left for good.';

/** @cheap */
export function isShortOfResets(design: Design, { aborted }: { aborted: number }): boolean {
  return dependsOnStart(design, 'reset') && aborted > 0;
}

/** A sentence that names the flip-flops that random vectors leave at X. Null if they set them all. */
export function uninitialisedNote(design: Design): string | null {
  const [simulator, random, unknown] = [
    new LogicSimulator(design),
    new Random(1),
    new Set(stateFlipFlops(design)),
  ];
  const steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, Math.floor(MOST_WORK / design.circuit.netCount)));
  for (let step = 0; step < steps && unknown.size > 0; step++) {
    simulator.step(
      makeStep(
        design,
        range(controlledNets(design).length)
          .map(() => random.below(2))
          .join(''),
        undefined,
      ),
    );
    for (const flipFlop of unknown) if (simulator.state[flipFlop] !== X) unknown.delete(flipFlop);
  }
  const names = Array.from(unknown, (flipFlop) => flipFlopName(design.circuit, flipFlop));
  if (names.length === 0) return null;
  const which = `${counted(names.length, 'flip-flop')} of ${design.circuit.flipFlopCount}`;
  return `The circuit does not initialise: ${steps} random vectors leave ${which} at X (${listed(names, 3)}), and an X detects no fault.`;
}
