import { create } from 'zustand';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Problem } from '../../engine/circuit/problems';
import type { Step } from '../../engine/circuit/steps';
import { reportFailure } from '../workspace/activity';
import { request } from '../workspace/computed';
import { change, changePlan, currentDocument, useDocument } from '../project/document';
import { startJob, useJob, type JobRecord } from '../workspace/jobs';
import { accepted } from '../project/reading';
import { setView, useView } from '../workspace/view';

/** The last text that was graded, and what it was read as. */
export const useGrading = create(() => ({
  text: '',
  problems: [] as readonly Problem[],
  steps: [] as readonly Step[],
}));

/** A file that brings its own design makes that the current one. */
export async function gradeText(text: string): Promise<void> {
  const { design, vectors } = currentDocument();
  if (text !== vectors) change({ vectors: text });
  const reading = await request('Reading', 'readTest', design, text).catch(
    reportFailure('Reading the vectors'),
  );
  if (!reading || currentDocument().design !== design) return;
  useGrading.setState({ text, problems: reading.problems, steps: reading.value?.steps ?? [] });
  if (!reading.value) return;
  const graded: Design = makeDesign(design.circuit, reading.value.plan);
  changePlan(graded);
  await startJob('grade', graded, [reading.value.steps, undefined, currentDocument().faultList], {
    label: 'Grading',
  });
}

/** Grades steps that were made in the page, as if they had been typed. */
export function gradeSteps(design: Design, steps: readonly Step[]): void {
  const show = (vectorText: string): Promise<void> => {
    setView({ testMode: 'grade' });
    return gradeText(vectorText);
  };
  const format = steps.some(({ clocks }) => clocks) ? '.json' : '.test';
  request('Reading', 'writeTest', design, steps, format).then(show, reportFailure('Grading'));
}

/** From now on, tests are generated for these faults and graded on them. */
export async function adoptFaultList(fileName: string, text: string): Promise<void> {
  const { design } = currentDocument();
  const faultList = accepted(fileName, await request('Reading', 'readFaultList', design, text));
  if (!faultList || currentDocument().design.circuit !== design.circuit) return;
  change({ faultList });
  setView({ stage: 'test', testMode: useView.getState().testMode === 'grade' ? 'grade' : 'coverage' });
}

/** The grading of the vectors and the fault list as they are now, if there is one. */
export function useCurrentGrading(): JobRecord<'grade'> | undefined {
  const [{ design, vectors, faultList }, { text, steps }] = [
    useDocument((document) => document),
    useGrading(),
  ];
  const job = useJob('grade', design, steps, undefined, faultList);
  return text === vectors ? job : undefined;
}
