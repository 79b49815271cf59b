// Playing the tester. The document's vectors are the log: with the responses in it, or with those of a hidden chip.

import { useDeferredValue, useMemo } from 'react';
import type { Log } from '../../engine/atpg/diagnosis/ranking';
import { logRows, logText } from '../../engine/atpg/diagnosis/words';
import type { Design } from '../../engine/circuit/design';
import { faultName, faultNamed, type Fault } from '../../engine/circuit/faults';
import { controlledNets, makeStep, type Step } from '../../engine/circuit/steps';
import { range } from '../../engine/support/lists';
import { Random } from '../../engine/support/random';
import { change, changePlan, currentDocument, openPage, useDocument } from '../project/document';
import { download } from '../project/download';
import { notify, notifyWhile, reportFailure } from '../workspace/activity';
import { request, useTask, type Computed, type TaskResult } from '../workspace/computed';
import { clearSelection } from '../workspace/selection';
import { setView } from '../workspace/view';

export type Findings = NonNullable<TaskResult<'diagnose'>['found']>;

export interface Chip {
  /** Undefined for a real chip, whose responses are in the log. */
  readonly hidden?: readonly Fault[];
  /** Whether a lesson's task has hidden the fault, so that it can be neither changed nor shown. */
  readonly isSet: boolean;
}

export function useChip(): Chip {
  const { circuit } = useDocument(({ design }) => design);
  const [own, task] = [
    useDocument(({ hiddenFaults }) => hiddenFaults),
    useDocument((document) => openPage(document)?.task),
  ];
  const set = task?.check === 'locate' ? task.fault : undefined;
  return useMemo(
    () => ({
      hidden: (set === undefined ? own : [set])?.flatMap((name) => faultNamed(circuit, name) ?? []),
      isSet: set !== undefined,
    }),
    [circuit, own, set],
  );
}

/** Null while there are no vectors. */
export function useDiagnosis({ hidden }: Chip): Computed<TaskResult<'diagnose'>> | null {
  const design = useDocument((document) => document.design);
  const text = useDeferredValue(useDocument(({ vectors }) => vectors));
  const given = useMemo(() => [text, hidden] as const, [text, hidden]);
  const hasText = text.trim() !== '';
  const computed = useTask('diagnose', hasText ? design : null, given);
  return hasText ? computed : null;
}

const freshSeed = (): number => crypto.getRandomValues(new Uint32Array(1))[0];

/** The vectors that are there stay, and are applied to the new chip. */
export async function hideFaults(count: number): Promise<void> {
  const { design } = currentDocument();
  const faults = await request('Hiding a fault', 'drawFaults', design, count, freshSeed()).catch(
    reportFailure('Hiding a fault'),
  );
  if (!faults || currentDocument().design !== design) return;
  if (faults.length < count) return notify('This circuit has too few faults that a test could show.');
  clearSelection();
  change({ hiddenFaults: faults.map((fault) => faultName(design.circuit, fault)) });
}

export function randomSteps(design: Design, count: number): Step[] {
  const random = new Random(freshSeed());
  const vector = (): string => Array.from(controlledNets(design), () => random.word() & 1).join('');
  return range(count).map(() => makeStep(design, vector(), undefined));
}

function replaceVectors(text: string, what: string): void {
  const { vectors, home } = currentDocument();
  change({ vectors: text });
  if (vectors.trim() !== '' && vectors !== text)
    notifyWhile(() => currentDocument().home === home && currentDocument().vectors === text, what, {
      label: 'Bring those back',
      run: () => change({ vectors }),
    });
}

/** Adds rows to the log. One in another format, which was read as `found`, is first written as rows. */
export function extendLog(found: Findings | undefined, { steps, responses }: Log): void {
  const [{ vectors }, rows] = [currentDocument(), logRows(steps, responses)];
  if (!found || /^[01xX\s]*$/.test(vectors.replace(/[*#].*/g, '')))
    return change({ vectors: vectors.trim() === '' ? rows : `${vectors.trimEnd()}\n${rows}` });
  changePlan(found.plan);
  replaceVectors(
    logRows(found.log.steps, found.log.responses) + rows,
    'The vectors that were there are now plain rows.',
  );
}

export function saveLog(design: Design, { log }: Findings): void {
  download(`${design.circuit.name}_chip.test`, logText(design, log));
}

/** For the vectors that are there, with the responses that they came with. */
export function showDiagnosis(): void {
  if (currentDocument().hiddenFaults) change({ hiddenFaults: undefined });
  setView({ stage: 'faults', faultsMode: 'diagnosis' });
}

/** A file with responses is a real chip's, which takes the place of a hidden one. */
export async function adoptLog(text: string): Promise<void> {
  const { design } = currentDocument();
  const { value: test } = await request('Reading', 'readTest', design, text);
  if (currentDocument().design !== design) return;
  if (test) changePlan(test.plan);
  if (test?.mismatches) showDiagnosis();
  replaceVectors(text, 'These vectors have replaced the ones that were there.');
}
