// The document: the source, its circuit, the designs, and what else the user has made for it.

import { create } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign, withRole, type Design, type Plan } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import type { Problem } from '../../engine/circuit/problems';
import type { Step } from '../../engine/circuit/steps';
import type { Lesson, LessonPage } from '../../engine/formats/documents/lesson-file';
import type { Answer, Project } from '../../engine/formats/documents/project-file';
import type { SourceText } from '../../engine/formats/documents/schemas';
import type { SelfTestSetup } from '../../engine/formats/documents/self-test-setup';
import { memo } from '../../engine/support/memo';
import { designKey } from '../workspace/keys';

/** Where a project is saved. All its undo steps share one, and saving changes it in place. */
export interface Home {
  id: string;
  revision: number;
  /** For a project that is only looked at. It is not saved, and leads back to the one that was open. */
  readonly visit?: Visit;
}

export interface Visit {
  readonly purpose: 'preview' | 'marking';
  readonly host: Home;
  readonly leave: () => void;
}

/** The frames of "Try it yourself" on one design. */
export interface Attempt {
  readonly design: Design;
  readonly steps: readonly Step[];
  /** The inputs of the frame that is being set up. */
  readonly values: string;
  /** Whether that frame begins with a reset. */
  readonly reset?: boolean;
}

/** Its own source is the one in the editor. */
export interface Document extends Readonly<SourceText> {
  readonly home: Home;
  /** What the user has called the project. */
  readonly name?: string;
  readonly problems: readonly Problem[];
  /** The last text without errors, which is the design's circuit. */
  readonly source: SourceText;
  readonly design: Design;
  /** Each net's line in the source. The circuit outlives an edit that only moves lines, and its own are then stale. */
  readonly sourceLines: Int32Array;
  readonly pins: readonly Design[];
  /** Undefined until the user changes the usual one. */
  readonly selfTest?: SelfTestSetup;
  readonly selfTestPins?: readonly SelfTestSetup[];
  /** What an example teaches. */
  readonly note: string;
  /** The vectors typed or dropped for grading. */
  readonly vectors: string;
  /** Those that were last graded. */
  readonly gradedVectors?: string;
  /** The same for transition faults. */
  readonly pairs?: string;
  /** The faults of the chip that diagnosis plays the tester on, by name. */
  readonly hiddenFaults?: readonly string[];
  /** The user's own faults, to work on instead of all. */
  readonly faultList?: readonly Fault[];
  /** See Project. */
  readonly setAside?: Project['setAside'];
  readonly attempts: readonly Attempt[];
  readonly lesson?: Lesson;
  /** The lesson's circuit, whatever the student has made of the source. */
  readonly lessonCircuit?: Circuit;
  /** The lesson's page, from 0. A turn sets the design, so undo takes both back. */
  readonly page: number;
  readonly answers: readonly Answer[];
  /** See Project. */
  readonly authoring?: boolean;
  readonly unwatched?: boolean;
  readonly author?: string;
}

export function newHome(): Home {
  return { id: crypto.getRandomValues(new Uint32Array(3)).join('-'), revision: 0 };
}

/** A text and how to read it, with every key given. */
export function sourceIn({ fileName, text, top, cells, mux, reader }: SourceText): SourceText {
  return { fileName, text, top, cells, mux, reader };
}

export function isSameSource(a: SourceText, b: SourceText): boolean {
  return Object.entries(sourceIn(a)).every(([key, value]) => value === b[key as keyof SourceText]);
}

/** Every key is given, so that change() leaves nothing of the document before. */
export function newDocument(source: SourceText, design: Design): Document {
  return {
    ...{ home: newHome(), ...sourceIn(source), source, problems: [], design, pins: [], note: '' },
    ...{ vectors: '', faultList: undefined, lesson: undefined, answers: [], author: undefined },
    ...{ name: undefined, page: 0, authoring: undefined, unwatched: undefined },
    ...{
      attempts: [],
      pairs: undefined,
      hiddenFaults: undefined,
      setAside: undefined,
      gradedVectors: undefined,
      lessonCircuit: undefined,
      selfTest: undefined,
      selfTestPins: undefined,
      sourceLines: design.circuit.sourceLines,
    },
  };
}

interface History {
  readonly past: readonly Document[];
  readonly present: Document | null;
  readonly future: readonly Document[];
  /** Consecutive changes with the same gesture undo as one. */
  readonly gesture: string | null;
}

const MOST_UNDO_STEPS = 200;

export const useHistory = create<History>(() => ({ past: [], present: null, future: [], gesture: null }));

/** For views, which are drawn only once a document is open. */
export function useDocument<Part>(select: (document: Document) => Part): Part {
  return useHistory(({ present }) => select(present as Document));
}

export function currentDocument(): Document {
  return useHistory.getState().present as Document;
}

export const useDesign = (): Design => useDocument(({ design }) => design);
export const useCircuit = (): Circuit => useDocument(({ design }) => design.circuit);

/** The circuit without any technique, for results that no plan changes. */
export const plainDesign = memo((circuit: Circuit): Design => makeDesign(circuit));

export function change(changes: Partial<Document>, gesture: string | null = null): void {
  useHistory.setState(({ past, present, gesture: previous }) => ({
    past:
      present && (gesture === null || gesture !== previous || changes.home)
        ? [...past.slice(-MOST_UNDO_STEPS), present]
        : past,
    present: { ...(present as Document), ...changes },
    future: [],
    gesture,
  }));
}

/** For what undo must not take away, such as a task's solution: it changes every step of one project's history. */
export function amend(
  changes: (document: Document) => Partial<Document>,
  home = currentDocument().home,
): void {
  const amended = (document: Document): Document =>
    document.home === home ? { ...document, ...changes(document) } : document;
  useHistory.setState(({ past, present, future }) => ({
    past: past.map(amended),
    present: present && amended(present),
    future: future.map(amended),
  }));
}

export function undo(): void {
  const { past, present, future } = useHistory.getState();
  if (!present || past.length === 0) return;
  useHistory.setState({
    past: past.slice(0, -1),
    present: past.at(-1),
    future: [present, ...future],
    gesture: null,
  });
}

export function redo(): void {
  const { past, present, future } = useHistory.getState();
  if (!present || future.length === 0) return;
  useHistory.setState({
    past: [...past, present],
    present: future[0],
    future: future.slice(1),
    gesture: null,
  });
}

export function changePlan(changes: Partial<Plan>, gesture: string | null = null): void {
  const { design } = currentDocument();
  const changed = makeDesign(design.circuit, { ...design, ...changes });
  if (designKey(changed) !== designKey(design)) change({ design: changed }, gesture);
}

/** Gives flip-flops a role. Empty groups at the end go, but an earlier one keeps the later ones' numbers. */
export function paint(flipFlops: readonly number[], role: number, gesture: string | null = null): void {
  const plan = withRole(currentDocument().design, flipFlops, role);
  changePlan(
    { ...plan, groups: plan.groups.slice(0, plan.groups.findLastIndex((group) => group.length > 0) + 1) },
    gesture,
  );
}

export function pin(design: Design): void {
  const { pins, design: current } = currentDocument();
  const isNew = pins.every((other) => designKey(other) !== designKey(design));
  if (isNew && design.circuit === current.circuit) change({ pins: [...pins, design] });
}

export function unpin(design: Design): void {
  change({ pins: currentDocument().pins.filter((other) => other !== design) });
}

/** The text is then not that of the circuit. */
export function hasErrors({ problems }: Document): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

export function projectTitle({ name, lesson, fileName }: Document): string {
  return name ?? lesson?.title ?? fileName;
}

export function openPage({ lesson, page }: Document): LessonPage | undefined {
  return lesson?.pages[page];
}

export function answerTo({ answers }: Document, page: LessonPage): Answer | undefined {
  return answers.find((answer) => answer.page === page.title);
}

export function amendAnswer(page: LessonPage, changes: Partial<Answer>, home?: Home): void {
  amend((document) => {
    const before = answerTo(document, page);
    const others = document.answers.filter((other) => other !== before);
    return { answers: [...others, { ...before, ...changes, page: page.title }] };
  }, home);
}
