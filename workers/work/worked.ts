// The methods of the Faults stage. Each loads when it is first asked for.

import type { Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import { valuesToText, type Step } from '../../src/engine/circuit/steps';
import type { Exercise } from '../../src/engine/course/worked/fault-simulation';
import type { Search } from '../../src/engine/course/worked/generation/log';
import type { Refusal } from '../../src/engine/course/worked/logic';
import type { AlgorithmName, MethodName } from '../../src/engine/formats/documents/worked-place';
import { detectionsOf } from '../../src/engine/sim/detections';
import { LogicSimulator } from '../../src/engine/sim/logic';

type Faults = readonly Fault[];

export const WORKED_TASKS = {
  responses: (design: Design, fault: Fault | null, steps: readonly Step[]) => {
    const simulator = new LogicSimulator(design, fault);
    return steps.map((step) => valuesToText(simulator.step(step)));
  },
  detections: (design: Design, faults: Faults, steps: readonly Step[]) => detectionsOf(design, faults, steps),
  smallestCover: async (_: Design, detections: readonly Int32Array[], faultCount: number) =>
    (await import('../../src/engine/course/worked/cover')).smallestCover(detections, faultCount),
  dominanceRisks: async (design: Design) =>
    (await import('../../src/engine/course/worked/dominance-risks')).dominanceRisks(design),
  allTests: async ({ circuit }: Design, fault: Fault) =>
    (await import('../../src/engine/course/worked/all-tests')).allTests(circuit, fault),
  compareMethods: async ({ circuit }: Design, faults: Faults, exercise: Exercise) =>
    (await import('../../src/engine/course/worked/fault-simulation')).compareMethods(
      circuit,
      faults,
      exercise,
    ),
  worksheet: async (
    { circuit }: Design,
    faults: Faults,
    exercise: Exercise,
    method: MethodName,
    chosen: Fault | null,
  ) =>
    (await import('../../src/engine/course/worked/fault-simulation')).worksheet(
      circuit,
      faults,
      exercise,
      method,
      chosen,
    ),
  workedSearch: async ({ circuit }: Design, fault: Fault, name: AlgorithmName): Promise<Search | Refusal> => {
    const search = (await import('../../src/engine/course/worked/generation/search')).runSearch(
      circuit,
      fault,
      name,
    );
    if ('refusal' in search || search.verdict !== 'aborted') return search;
    const { secondOpinion } = await import('../../src/engine/course/worked/generation/second-opinion');
    return { ...search, secondOpinion: secondOpinion(circuit, fault) };
  },
  playMoves: async ({ circuit }: Design, fault: Fault, name: AlgorithmName, moves: string) =>
    (await import('../../src/engine/course/worked/generation/referee')).playMoves(
      circuit,
      fault,
      name,
      moves,
    ),
};
