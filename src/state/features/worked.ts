// What the views of the Faults stage show: the list, the vectors, the method, the step, and the student's moves.

import { create } from 'zustand';
import { firstGate, type Circuit } from '../../engine/circuit/circuit';
import { fullScan } from '../../engine/circuit/design';
import { hasSameStructure } from '../../engine/circuit/edits';
import { faultsOfKind } from '../../engine/circuit/fault-lists';
import { faultAt, faultNamed, type Fault } from '../../engine/circuit/faults';
import { stepValues } from '../../engine/circuit/steps';
import { randomVectors } from '../../engine/course/worked/vectors';
import { oneOf, type Place } from '../../engine/formats/documents/place';
import {
  ALGORITHM_NAMES,
  HARDEST_FIRST,
  METHOD_NAMES,
  WORD_WIDTHS,
  type AlgorithmName,
  type ListName,
  type MethodName,
  type SourceName,
} from '../../engine/formats/documents/worked-place';
import { currentDocument, useDocument, useHistory } from '../project/document';
import { useSelection } from '../workspace/selection';
import { setView, useView, type FaultsMode } from '../workspace/view';

interface Worked {
  readonly list: ListName;
  /** Undefined until the user has chosen. */
  readonly source?: SourceName;
  /** From 0. A step past the end means the last. */
  readonly step: number;
  readonly method: MethodName;
  readonly vector?: string;
  readonly before?: string;
  readonly word: number;
  readonly output?: string;
  readonly algorithm: AlgorithmName | 'all';
  readonly isOwnMove: boolean;
  /** Whether the student is asked for the values that a move implies. */
  readonly fillsIn: boolean;
  readonly isHardestFirst: boolean;
  /** By movesKey(), so that a look at another fault or algorithm loses none. */
  readonly moves: Readonly<Record<string, string>>;
}

const OF_NO_CIRCUIT = {
  source: undefined,
  step: 0,
  vector: undefined,
  before: undefined,
  output: undefined,
  moves: {},
};
const USUAL = { list: 'all', method: 'deductive', word: 16, algorithm: 'podem', isOwnMove: false } as const;

export const useWorked = create<Worked>(() => ({
  ...USUAL,
  ...OF_NO_CIRCUIT,
  fillsIn: true,
  isHardestFirst: false,
}));

export const setWorked = useWorked.setState;

export const setStep = (step: number): void => setWorked({ step });

/** Opens one of the stage's views, at its first step unless `changes` names another. */
export function showWorked(faultsMode: FaultsMode, changes: Partial<Worked> = {}): void {
  setView({ stage: 'faults', faultsMode });
  setWorked({ step: 0, ...changes });
}

export const movesKey = (algorithm: string, fault: Fault | null): string => `${algorithm} ${fault}`;

export function setMoves(algorithm: AlgorithmName, fault: Fault, text: string): void {
  setWorked(({ moves }) => ({ moves: { ...moves, [movesKey(algorithm, fault)]: text } }));
}

interface MovesTask {
  readonly algorithm: AlgorithmName;
  readonly fault: string;
}

export function movesKeyOf({ algorithm, fault }: MovesTask): string {
  return movesKey(algorithm, faultNamed(currentDocument().design.circuit, fault));
}

export function restoreMoves(task: MovesTask, text: string | undefined): void {
  if (text !== undefined) setWorked(({ moves }) => ({ moves: { ...moves, [movesKeyOf(task)]: text } }));
}

/** The chosen list. Without a list of the project's own, that choice means all faults. */
export function useShownFaults(): { list: ListName; faults: readonly Fault[] } {
  const [chosen, { design, faultList }] = [
    useWorked(({ list }) => list),
    useDocument((document) => document),
  ];
  if (chosen === 'own' && faultList) return { list: chosen, faults: faultList };
  const list = chosen === 'own' ? 'all' : chosen;
  return { list, faults: faultsOfKind(design.circuit, list) };
}

/** `text`, if it has a 0 or 1 for each input and flip-flop. */
export function fittingVector(circuit: Circuit, text: string | undefined): string | undefined {
  return text?.length === firstGate(circuit) && /^[01]*$/.test(text) ? text : undefined;
}

/** Until the user gives a vector for fault simulation, it is a random one. */
export function vectorInHand(circuit: Circuit, given: string | undefined): string {
  return fittingVector(circuit, given) ?? stepValues(randomVectors(fullScan(circuit), 1)[0]);
}

function selectedFault(): Fault | null {
  const { net, pin, stuck } = useSelection.getState();
  return stuck === null ? null : faultAt(currentDocument().design.circuit, net, pin, stuck);
}

/** The keys of a place that decide what one view shows. */
export function workedPlace(mode: FaultsMode): Place {
  const { source, method, vector, before, word, output, algorithm, isOwnMove, moves, ...state } =
    useWorked.getState();
  const [list, step] = [
    state.list === USUAL.list ? undefined : state.list,
    state.step > 0 ? state.step + 1 : undefined,
  ];
  const places: Partial<Record<FaultsMode, Place>> = {
    collapsing: { list },
    simulation: { list, source, step },
    dictionary: { part: state.isHardestFirst ? HARDEST_FIRST : undefined, list, source, step },
    'fault-simulation': {
      part: method,
      list,
      vector,
      before,
      word: word === USUAL.word ? undefined : word,
      output,
      step,
    },
    tests: { step },
    generation:
      isOwnMove && algorithm !== 'all'
        ? { part: algorithm, moves: moves[movesKey(algorithm, selectedFault())] ?? '' }
        : { part: algorithm, step },
  };
  return places[mode] ?? {};
}

/** The place's fault must be selected already. */
export function goToWorked({
  part,
  list = USUAL.list,
  source,
  step = 1,
  output,
  moves,
  ...place
}: Place): void {
  const [{ circuit }, fault] = [currentDocument().design, selectedFault()];
  const algorithm = oneOf([...ALGORITHM_NAMES, 'all'], part) ?? USUAL.algorithm;
  setWorked({
    ...{ list, source, output, algorithm, step: step - 1, isOwnMove: moves !== undefined },
    isHardestFirst: part === HARDEST_FIRST,
    method: oneOf(METHOD_NAMES, part) ?? USUAL.method,
    word: WORD_WIDTHS.find((width) => width === place.word) ?? USUAL.word,
    ...{ vector: fittingVector(circuit, place.vector), before: fittingVector(circuit, place.before) },
  });
  if (moves && fault !== null && algorithm !== 'all') setMoves(algorithm, fault, moves);
}

// A step belongs to one view, and in two of them to one fault.
useView.subscribe(({ faultsMode }, before) => faultsMode !== before.faultsMode && setStep(0));
useSelection.subscribe(() => ['tests', 'generation'].includes(useView.getState().faultsMode) && setStep(0));
useHistory.subscribe(({ present }, { present: before }) => {
  if (!present || !before) return;
  const [was, is] = [before.design.circuit, present.design.circuit];
  if (present.home !== before.home || (was !== is && !hasSameStructure(was, is))) setWorked(OF_NO_CIRCUIT);
});
