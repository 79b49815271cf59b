import { create } from 'zustand';
import { makeDesign, type Design } from '../../engine/circuit/design';
import type { Problem } from '../../engine/circuit/problems';
import { stepValues, type Step } from '../../engine/circuit/steps';
import type { Mismatches } from '../../engine/export/mismatches';
import { notifyWhile, reportFailure } from '../workspace/activity';
import { request } from '../workspace/computed';
import { amend, change, changePlan, currentDocument, useDocument, type Home } from '../project/document';
import { startJob, useJob, type JobRecord } from '../workspace/jobs';
import { designKey } from '../workspace/keys';
import { accepted } from '../project/reading';
import { setView, useView } from '../workspace/view';

/** The last text that was graded, and what it was read as. */
export const useGrading = create(() => ({
  text: '',
  problems: [] as readonly Problem[],
  steps: [] as readonly Step[],
  /** If it has responses. They were checked under the design with this key. */
  checked: null as { readonly mismatches: Mismatches; readonly key: string } | null,
  /** If the text is not the document's vectors: what it is, and which vectors it was graded beside. */
  aside: null as { readonly what: string; readonly home: Home; readonly vectors: string } | null,
}));

/** A file that brings its own design makes that the current one, unless the design is to be kept. */
async function grade(text: string, what: string | null, isDesignKept = false): Promise<void> {
  const { design, home, vectors } = currentDocument();
  const reading = await request('Reading', 'readTest', design, text).catch(
    reportFailure('Reading the vectors'),
  );
  if (!reading || currentDocument().design !== design) return;
  const aside = what === null ? null : { what, home, vectors };
  const graded: Design = makeDesign(design.circuit, reading.value?.plan);
  const checked = reading.value?.mismatches
    ? { mismatches: reading.value.mismatches, key: designKey(graded) }
    : null;
  useGrading.setState({
    text,
    problems: reading.problems,
    steps: reading.value?.steps ?? [],
    checked,
    aside,
  });
  if (!reading.value) return;
  if (!isDesignKept) changePlan(graded);
  if (aside === null) amend(() => ({ gradedVectors: text }));
  await startJob('grade', graded, [reading.value.steps, undefined, currentDocument().faultList], {
    label: 'Grading',
  });
}

/** Makes `text` the document's vectors, and offers the way back to any that it replaces. */
export function replaceVectors(text: string): void {
  const { vectors, home } = currentDocument();
  if (text !== vectors) change({ vectors: text });
  if (text !== vectors && vectors.trim() !== '')
    notifyWhile(
      () => currentDocument().home === home && currentDocument().vectors === text,
      'These vectors have replaced the ones that were there.',
      { label: 'Bring those back', run: () => change({ vectors }) },
    );
}

/** Makes `text` the document's vectors, and grades it. */
export function gradeText(text: string): Promise<void> {
  replaceVectors(text);
  return grade(text, null);
}

/** For a project that was saved with its vectors graded. */
export function gradeAgain(): void {
  void grade(currentDocument().vectors, null, true);
}

/** Grades a test, which is `what`, and leaves the document's vectors as they are. */
export function gradeAside(text: string, what: string): Promise<void> {
  setView({ stage: 'test', testMode: 'grade' });
  return grade(text, what);
}

/** Grades steps that were made in the page. They go into the box for vectors only if that is empty. */
export function gradeSteps(design: Design, steps: readonly Step[]): void {
  const show = (text: string): Promise<void> => {
    const { vectors } = currentDocument();
    if (vectors.trim() !== '' && vectors !== text) return gradeAside(text, 'what you tried by hand');
    setView({ testMode: 'grade' });
    return gradeText(text);
  };
  const format = steps.some(({ clocks }) => clocks) ? '.json' : '.test';
  // HOPE's format has no resets, but plain rows do.
  if (format === '.test' && steps.some(({ reset }) => reset))
    return void show(steps.map((step) => `${step.reset ? 'reset\n' : ''}${stepValues(step)}\n`).join(''));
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

/** What is graded in place of the document's vectors. It gives way when those change. */
export function useGradedAside(): string | undefined {
  const { aside } = useGrading();
  return useDocument(({ home, vectors }) =>
    aside?.home === home && aside.vectors === vectors ? aside.what : undefined,
  );
}

/** The grading of the vectors and the fault list as they are now, if there is one. */
export function useCurrentGrading(): JobRecord<'grade'> | undefined {
  const [{ design, vectors, faultList }, { text, steps }] = [
    useDocument((document) => document),
    useGrading(),
  ];
  const [job, aside] = [useJob('grade', design, steps, undefined, faultList), useGradedAside()];
  return text === vectors || aside ? job : undefined;
}

/** How the responses of the graded text compare with those of the current design. */
export function useMismatches(): Mismatches | undefined {
  const [{ checked }, key] = [useGrading(), useDocument(({ design }) => designKey(design))];
  return checked?.key === key ? checked.mismatches : undefined;
}
