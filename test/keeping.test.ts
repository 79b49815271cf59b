// Slow: every reload loads the page's state anew.
// Random sequences of what a student does, against a plain model of what must survive.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { faultNamed } from '../src/engine/circuit/faults';
import { mark } from '../src/engine/course/lessons/marking';
import { readLesson } from '../src/engine/formats/documents/lesson-file';
import { example } from './benchmarks';
import { newTab } from './headless-page';
import { plainGrade } from './plain-model';

const RING = example('token-ring');
const LESSON_TEXT = readFileSync('test/fixtures/lesson-v1.json', 'utf8');
const LESSON = readLesson(LESSON_TEXT).value;
const [PAINTING_PAGE, TRYING_PAGE] = [1, 3];
/** The clock of each flip-flop, as each of the lesson's pages sets it. */
const PAGE_CLOCKS = ['000', '000', '011', '011', null];

/** `readers` are the names under which the gates read the flip-flops, which lag in the middle of a rename. */
function sourceOf({ names, readers = names, comments, isRewired }) {
  const [a, b, c] = readers;
  return `${'# a remark\n'.repeat(comments)}INPUT(reset)\nOUTPUT(${c})\nOUTPUT(alarm)
${names.map((name, index) => `${name} = DFF(next${'ABC'[index]})`).join('\n')}
run = NOT(reset)\nnextA = OR(${c}, reset)\nnextB = AND(${a}, run)\nnextC = AND(${b}, run)
ab = AND(${a}, ${b})\nac = AND(${a}, ${c})\nalarm = ${isRewired ? 'XOR' : 'OR'}(ab, ac)\n`;
}

const clocksOf = ({ groups }) =>
  [0, 1, 2].map((each) => groups.findIndex((group) => group.includes(each))).join('');
const groupsOf = (clocks) =>
  ['0', '1']
    .map((clock) => [0, 1, 2].filter((each) => clocks[each] === clock))
    .slice(0, clocks.includes('1') ? 2 : 1);

/** `now` is what undo takes back. The rest it must leave alone. */
function newModel(isLesson) {
  const now = { names: ['A', 'B', 'C'], comments: 0, isRewired: false, clocks: '000', page: 0 };
  return {
    now: { ...now, pins: [], vectors: '', frames: {}, tested: [], studied: [] },
    ...{ past: [], future: [], isLesson, name: undefined, choice: undefined, left: {}, solved: new Set() },
  };
}

function step(model, changes) {
  model.past.push(model.now);
  [model.now, model.future] = [{ ...model.now, ...changes }, []];
}

function noteWork({ now: { page, clocks, frames }, isLesson, left, solved }) {
  if (!isLesson || ![PAINTING_PAGE, TRYING_PAGE].includes(page)) return;
  left[page] = clocks;
  const steps = [...(frames[clocks] ?? []), { inputs: '0' }];
  const detects = () =>
    plainGrade(makeDesign(RING, { groups: groupsOf(clocks) }), [faultNamed(RING, 'alarm /0')], steps)[0] >= 0;
  if (page === PAINTING_PAGE ? new Set(clocks).size === 2 : steps.length <= 3 && detects()) solved.add(page);
}

async function expectKept({ now, name, choice, isLesson, solved }, page) {
  const { design, pins, vectors, attempts, text } = page.currentDocument();
  const project = page.currentProject();
  expect({ text, vectors, name: project.name, clocks: clocksOf(design), pins: pins.map(clocksOf) }).toEqual({
    ...{ text: now.text ?? text, vectors: now.vectors, name, clocks: now.clocks, pins: now.pins },
  });
  expect(design.circuit.names.slice(1, 4)).toEqual(now.names);
  for (const [clocks, steps] of Object.entries(now.frames))
    expect(attempts.find((attempt) => clocksOf(attempt.design) === clocks)?.steps).toEqual(steps);
  const shown = (job) =>
    page.useJobs
      .getState()
      .records.filter(
        (record) => record.name === job && record.result && record.design.circuit === design.circuit,
      )
      .map((record) => clocksOf(record.design));
  expect(shown('generate')).toEqual(expect.arrayContaining(now.tested));
  expect(shown('shortestTests')).toEqual(expect.arrayContaining(now.studied));
  if (!isLesson) return;
  const { tasks, questions } = await mark(RING, LESSON, project);
  expect({
    page: project.place.page - 1,
    passed: tasks.map(({ passed }) => passed),
    asked: questions[0].result,
  }).toEqual({
    page: now.page,
    passed: [solved.has(PAINTING_PAGE), solved.has(TRYING_PAGE)],
    asked: choice === undefined ? 'unanswered' : choice === 3 ? 'right' : 'wrong',
  });
}

async function reload(model, real, link) {
  real.page = await real.tab.load(link);
  [model.past, model.future] = [[], []];
}

/** Each action changes the model and the page. After some a reload follows at once, before anything has been saved. */
function action(label, values, act, isPossible = () => true) {
  return fc.tuple(fc.tuple(...values), fc.nat(11)).map(([given, luck]) => ({
    toString: () => `${label}(${given})${luck === 11 ? ', and reload at once' : ''}`,
    check: (model) => isPossible(model, ...given),
    async run(model, real) {
      // People pause between gestures, so each is an undo step.
      real.page.useHistory.setState({ gesture: null });
      await act(model, real.page, ...given, real);
      noteWork(model);
      await (luck === 11 ? reload(model, real) : real.page.settled());
      await expectKept(model, real.page);
    },
  }));
}

function edit(model, page, changes) {
  step(model, { ...changes, text: sourceOf({ ...model.now, ...changes }) });
  page.editSource(model.now.text);
}

function pulse(model, page, inputs, isOfSecondClock) {
  const { clocks, frames } = model.now;
  const added = { inputs, ...(isOfSecondClock && clocks.includes('1') && { clocks: [1] }) };
  step(model, { frames: { ...frames, [clocks]: [...(frames[clocks] ?? []), added] } });
  page.changeAttempt(page.currentDocument().design, ({ steps }) => ({ steps: [...steps, added] }));
}

function turn(model, page, index) {
  step(model, { page: index, clocks: model.left[index] ?? PAGE_CLOCKS[index] ?? model.now.clocks });
  page.turnTo(index);
}

const inLesson = ({ isLesson }) => isLesson;

const ACTIONS = [
  action('paint', [fc.nat(2)], (model, page, flipFlop) => {
    const clock = 1 - Number(model.now.clocks[flipFlop]);
    step(model, { clocks: [...model.now.clocks].with(flipFlop, clock).join('') });
    page.paint([flipFlop], clock);
  }),
  action('comment', [], (model, page) => edit(model, page, { comments: model.now.comments + 1 })),
  action('rewire', [], (model, page) =>
    edit(model, page, { isRewired: !model.now.isRewired, tested: [], studied: [] }),
  ),
  action(
    'rename',
    [fc.nat(2), fc.boolean()],
    async (model, page, flipFlop, isByHand) => {
      const old = model.now.names[flipFlop];
      const names = model.now.names.with(flipFlop, old.length > 1 ? old[0] : `${old}x`);
      if (isByHand) {
        // First the flip-flop's own line. Its readers then read a net that nothing drives.
        edit(model, page, { names, readers: model.now.names, tested: [], studied: [] });
        await page.settled();
        page.useHistory.setState({ gesture: null });
      }
      const { tested, studied } = isByHand ? model.past.at(-1) : model.now;
      edit(model, page, { names, readers: undefined, tested, studied });
    },
    ({ now }) => !now.readers,
  ),
  action('type', [fc.constantFrom('0\n', '1\n0\n', '1\n1\n0\n0\n')], (model, page, vectors) => {
    step(model, { vectors });
    page.change({ vectors });
  }),
  action('pulse', [fc.constantFrom('0', '1'), fc.boolean()], pulse),
  action(
    'grade the frames',
    [],
    async (_, page) => {
      const { design, attempts } = page.currentDocument();
      page.gradeSteps(design, page.framesOf(page.attemptOn(design, attempts)));
      await page.settled();
    },
    ({ now }) => now.vectors !== '',
  ),
  action('generate', [fc.boolean()], async (model, page, commentsMeanwhile) => {
    const { pins, clocks } = model.now;
    if (!pins.includes(clocks)) step(model, { pins: [...pins, clocks] });
    page.generate(page.currentDocument().design);
    if (commentsMeanwhile) edit(model, page, { comments: model.now.comments + 1 });
    await page.settled();
    model.now = { ...model.now, tested: [...model.now.tested, clocks] };
  }),
  action('study', [], async (model, page) => {
    await page.startJob('shortestTests', page.currentDocument().design, [], { label: 'Studying' });
    model.now = { ...model.now, studied: [...model.now.studied, model.now.clocks] };
  }),
  action(
    'undo',
    [],
    (model, page) => (model.future.push(model.now), (model.now = model.past.pop()), page.undo()),
    ({ past }) => past.length > 0,
  ),
  action(
    'redo',
    [],
    (model, page) => (model.past.push(model.now), (model.now = model.future.pop()), page.redo()),
    ({ future }) => future.length > 0,
  ),
  action('name', [fc.constantFrom('Lab 1', 'Lab 2')], (model, page, name) =>
    page.renameProject((model.name = name)),
  ),
  action('reload', [], (model, _, real) => reload(model, real)),
  action('turn', [fc.nat(4)], turn, inLesson),
  action(
    'turn, and copy the token',
    [],
    async (model, page) => {
      for (const act of [
        () => turn(model, page, TRYING_PAGE),
        () => pulse(model, page, '1', false),
        () => pulse(model, page, '0', true),
      ]) {
        await act();
        noteWork(model);
        await page.settled();
      }
    },
    inLesson,
  ),
  action(
    'predict',
    [fc.integer({ min: 1, max: 3 })],
    (model, page, choice) => ((model.choice ??= choice), page.predict(LESSON.pages[0], choice)),
    inLesson,
  ),
  action(
    'open the link again',
    [],
    async (model, page, real) =>
      reload(model, real, await page.studentLink(page.currentDocument().lesson, false, false)),
    inLesson,
  ),
];

test.each([
  ['a project', false],
  ['a lesson', true],
])('no work on %s is lost', async (_, isLesson) => {
  const sequences = fc.commands(ACTIONS, { maxCommands: 40, size: 'max' });
  const survives = fc.asyncProperty(sequences, async (commands) => {
    const tab = newTab();
    try {
      const page = await tab.load();
      if (isLesson) await page.openLessonText('lesson.json', LESSON_TEXT);
      else await page.openExample({ name: 'token-ring', title: '', teaches: '' });
      await page.settled();
      await fc.asyncModelRun(() => ({ model: newModel(isLesson), real: { tab, page } }), commands);
    } finally {
      await tab.close();
    }
  });
  await fc.assert(survives, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 15) });
});
