// Carries the user's work from a circuit to the one that an edit has made of it.

import { flipFlopName, type Circuit } from '../../engine/circuit/circuit';
import { rolesOf, type Design } from '../../engine/circuit/design';
import { designAfterEdit, hasSameStructure, isSameCircuit, netsAfterEdit } from '../../engine/circuit/edits';
import { faultsOfKind, kindOfList } from '../../engine/circuit/fault-lists';
import type { Fault } from '../../engine/circuit/faults';
import { renaming } from '../../engine/formats/documents/renaming';
import type { SourceText } from '../../engine/formats/documents/schemas';
import { memo } from '../../engine/support/memo';
import { readFaultList, writeFaultList } from '../../engine/formats/tests/fault-list';
import { attemptsFrom, framesOf } from '../features/try-it';
import { notifyWhile } from '../workspace/activity';
import { useJobs } from '../workspace/jobs';
import { currentDocument, useHistory, type Document } from './document';
import { readSource } from './reading';
import { labResultsOf, restoreLabResults } from './saved-labs';
import { renamedTests, restoreTests, savedTestsOf } from './saved-tests';

/** The project's steps before this one, the latest first. */
function earlierSteps({ home }: Document): Document[] {
  return useHistory
    .getState()
    .past.filter((step) => step.home === home)
    .reverse();
}

/** The circuits that a project has had in this visit, the latest first. One burst of typing can pass through several. */
const recentCircuits = new WeakMap<Document['home'], readonly Circuit[]>();
const MOST_RECENT = 12;

function circuitsOf(present: Document): Circuit[] {
  const steps = earlierSteps(present).map(({ design }) => design.circuit);
  const given = present.lessonCircuit ? [present.lessonCircuit] : [];
  return [
    ...new Set([present.design.circuit, ...(recentCircuits.get(present.home) ?? []), ...steps, ...given]),
  ];
}

/** The roles of flip-flops that edits have taken from a design. A line that is cut may be pasted again. */
const departed = new WeakMap<Design, ReadonlyMap<string, number>>();

function carriedDesign(design: Design, circuit: Circuit, nets: Int32Array): Design {
  const roles = new Map(departed.get(design));
  const carried = designAfterEdit(design, circuit, nets, (name) => roles.get(name) ?? 0);
  rolesOf(design).forEach((role, flipFlop) => {
    if (nets[design.circuit.inputCount + flipFlop] < 0)
      roles.set(flipFlopName(design.circuit, flipFlop), role);
  });
  departed.set(carried, roles);
  return carried;
}

/** A list that an edit has made unfit. The edit may be the first half of a rename. */
const unfitLists = new WeakMap<Document['home'], { circuit: Circuit; faults: readonly Fault[] }>();

function carriedFaultList(
  { home, design, faultList }: Document,
  circuit: Circuit,
): readonly Fault[] | undefined {
  const kind = faultList && kindOfList(design.circuit, faultList);
  if (kind) return faultsOfKind(circuit, kind);
  const list = faultList ? { circuit: design.circuit, faults: faultList } : unfitLists.get(home);
  if (!list) return undefined;
  const carried = hasSameStructure(list.circuit, circuit)
    ? list.faults
    : readFaultList(writeFaultList(list.faults, list.circuit), circuit).value;
  if (carried) unfitLists.delete(home);
  else unfitLists.set(home, list);
  return carried ?? undefined;
}

function carriedParts(present: Document, circuit: Circuit): Partial<Document> {
  const { design, pins, attempts, vectors, lesson, authoring } = present;
  const [nets, rename] = [netsAfterEdit(design.circuit, circuit), renaming(design.circuit, circuit)];
  const carry = (each: Design): Design => carriedDesign(each, circuit, nets);
  return {
    design: carry(design),
    pins: pins.map(carry),
    selfTest: present.selfTest && rename.selfTest(present.selfTest),
    selfTestPins: present.selfTestPins?.map(rename.selfTest),
    // Frames that no longer fit stay as they are, and fit again if the inputs come back.
    attempts: attempts.map((attempt) => {
      const isCurrent = attempt.design.circuit === design.circuit;
      const moved = isCurrent ? carry(attempt.design) : designAfterEdit(attempt.design, circuit);
      return attemptsFrom(moved, framesOf(attempt)).at(0) ?? attempt;
    }),
    vectors: rename.vectors(vectors),
    pairs: present.pairs && rename.vectors(present.pairs),
    hiddenFaults: present.hiddenFaults?.map(rename.fault),
    faultList: carriedFaultList(present, circuit),
    ...(lesson &&
      authoring && { lesson: { ...lesson, pages: lesson.pages.map(rename.page) }, lessonCircuit: circuit }),
  };
}

function hasResults(circuit: Circuit): boolean {
  return savedTestsOf(circuit).length + labResultsOf(circuit).length > 0;
}

function tellWhatIsGone(before: Document, after: Document): void {
  const isThisProject = (): boolean => currentDocument().home === before.home;
  if (before.faultList && !after.faultList)
    notifyWhile(
      () => isThisProject() && !currentDocument().faultList,
      'Your fault list no longer fits the circuit, so all faults are used. Undo brings it back.',
    );
  const isBare = (): boolean => {
    const { circuit } = currentDocument().design;
    const isRunning = useJobs
      .getState()
      .records.some(({ name, design }) => name === 'generate' && design.circuit === circuit);
    return isThisProject() && !isRunning && !hasResults(circuit);
  };
  if (!hasResults(before.design.circuit)) return;
  const what = savedTestsOf(before.design.circuit).length > 0 ? 'generated tests' : 'labs’ results';
  notifyWhile(
    isBare,
    `The ${what} were for the circuit before this edit. They come back if you undo it, or change it back.`,
  );
}

type SetAside = NonNullable<Document['setAside']>;

/** The circuit that some results are for. After a reload it has to be read again, which only an edit needs. */
export const circuitSetAside = memo(async ({ source, tests }: SetAside): Promise<Circuit | null> => {
  const { value: circuit } = await readSource(source);
  if (circuit) restoreTests(circuit, tests);
  return circuit;
});

/**
 * Completes an edit whose `source` was read as `read`, and is no undo step of its own.
 * Results belong to a circuit's object, so one that the project has had is used again, and nothing changes.
 */
export function adoptReading(
  present: Document,
  source: SourceText,
  read: Circuit,
  aside: Circuit | null,
): void {
  const [known, before] = [circuitsOf(present), present.design.circuit];
  const circuit = known.find((each) => isSameCircuit(each, read)) ?? read;
  const isOther = circuit !== before;
  const after = {
    ...present,
    source,
    sourceLines: read.sourceLines,
    ...(isOther && carriedParts(present, circuit)),
  };
  if (after.lesson && after.authoring) after.lesson = { ...after.lesson, circuit: source };
  recentCircuits.set(present.home, known.slice(0, MOST_RECENT));
  if (!isOther) return useHistory.setState({ present: after });

  // After a rename every number still means the same, so the results of the latest such circuit hold.
  const twin = [...known.filter(hasResults), aside].find((each) => each && hasSameStructure(each, circuit));
  const labs = !twin ? [] : twin === aside ? (present.setAside?.labResults ?? []) : labResultsOf(twin);
  const simulateTests = twin && restoreTests(circuit, renamedTests(twin, circuit));
  if (twin !== before && hasResults(before))
    after.setAside = {
      source: present.source,
      tests: [...savedTestsOf(before)],
      labResults: labResultsOf(before),
    };
  else if (aside && hasSameStructure(aside, circuit)) after.setAside = undefined;
  useHistory.setState({ present: after });
  if (twin) restoreLabResults(circuit, labs, twin);
  simulateTests?.();
  tellWhatIsGone(present, after);
}
