// Every built-in lesson can be solved, is not solved from the start, and tells the truth.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { isSameCircuit } from '../src/engine/circuit/edits';
import { givenSource } from '../src/engine/formats/documents/student-copy';
import { faultNamed } from '../src/engine/circuit/faults';
import { readCircuit } from '../src/engine/formats';
import { readLesson } from '../src/engine/formats/documents/lesson-file';
import { checkTask } from '../src/engine/course/lessons/checks';
import { fitLesson } from '../src/engine/course/lessons/fit';
import { mark } from '../src/engine/course/lessons/marking';
import { DEFAULT_LAB } from '../src/engine/labs/parallel-sat/study';
import { example } from './benchmarks';
import { faultlens, json, scratchFolder } from './command-line';
import { plainShortestTest } from './plain-model';

const scratch = scratchFolder();
const clocked = (...steps: string[]) =>
  JSON.stringify(
    steps.map((step) => ({
      inputs: step.split('@')[0],
      clocks: step.includes('@') ? [Number(step.at(-1))] : undefined,
    })),
  );
const RING = { groups: [['A'], ['B', 'C']] };
const LOCK_TEST = {
  selfTest: {
    ...{ lfsr: { exponents: [16, 5, 3, 2, 0], feedback: 'internal' }, seed: '0xace5' },
    ...{ misr: { exponents: [5, 3, 0], feedback: 'internal' }, patterns: 1024, chains: 16 },
    points: ['first', 'second', 'third'].map((net) => ({ net, kind: 'force-1' })),
  },
};
const SOLUTIONS = {
  'stuck-at-faults': [{ vectors: '001' }, { vectors: '011\n110\n100\n001' }, { fault: 'a->both /0' }],
  'fault-collapsing': [
    { written: 'y/1, q/0' },
    { written: ['a', 's', 'b', 's->n#1', 's->n#2', 's->q'].map((line) => `${line}/0 ${line}/1`).join(' ') },
    { written: '10X' },
  ],
  'fault-simulation': [{ written: 'b/1 b->f/1 f/0 c/0 g/0' }, { written: '0010 0111 1110 1001' }],
  'd-algorithm': [{ moves: 'c=1 d=0; e=1; h=1; b=0' }, { moves: 'e=1; d=1; c=0; b=0' }],
  'sequential-circuits': [{ vectors: '10\n00\n01\n00' }],
  'clock-partitioning': [{ design: RING }, { design: RING, vectors: clocked('1', '0@1', '0') }],
  'initialization-complexity': [
    {
      design: {
        groups: [
          ['q0', 'q1'],
          ['q2', 'q3'],
        ],
      },
      vectors: clocked('01', ...[0, 0, 0, 1, 1, 1].map((clock) => `10@${clock}`), '10'),
    },
  ],
  'test-length-bounds': [{ design: { scan: ['low'] } }],
  'partial-scan': [
    { design: { scan: ['C', 'E'] } },
    {
      design: { scan: ['C', 'F'] },
      vectors: Array.from({ length: 64 }, (_, index) =>
        ((index * index * 7 + (index >> 2)) % 16).toString(2).padStart(4, '0'),
      ).join('\n'),
    },
  ],
  'transition-faults': [{ pairs: '1010 -> 0' }, { pairs: '0010 -> 01' }],
  diagnosis: [{ vectors: '001\n111\n000' }],
  'self-test': [LOCK_TEST, LOCK_TEST],
  'gated-clocks': [{ gatingLab: { variant: 'controllable', budget: 0.2 } }],
  'parallel-sat': [{ satLab: { ...DEFAULT_LAB, stepsBetweenSplits: 20, fewestVariables: 5 } }],
};

test.each(JSON.parse(readFileSync('public/lessons/index.json', 'utf8')).lessons)(
  '%s',
  async (name: string) => {
    const text = readFileSync(`public/lessons/${name}.json`, 'utf8');
    const lesson = readLesson(text).value;
    const source = lesson.circuit ?? {
      fileName: lesson.example,
      text: readFileSync(`public/examples/${lesson.example}`, 'utf8'),
    };
    const circuit = readCircuit(source.text, source.fileName).value;
    expect(isSameCircuit(readCircuit(givenSource(lesson, source).text, source.fileName).value, circuit)).toBe(
      true,
    );
    expect(fitLesson(lesson, text, circuit).problems).toEqual([]);
    expect(lesson.pages.some(({ question }) => question)).toBe(true);
    const tasks = lesson.pages.flatMap(({ task }) => task ?? []);
    expect(tasks).toHaveLength(SOLUTIONS[name].length);
    for (const [index, task] of tasks.entries()) {
      const check = (work) => checkTask(circuit, 'unknown', task, { design: {}, ...work });
      expect(await check({ vectors: '0'.repeat(circuit.inputCount) })).toMatchObject({ passed: false });
      expect(await check(SOLUTIONS[name][index])).toEqual({ passed: true, found: expect.any(String) });
    }
  },
);

test.each([
  ['counter', 'carry /0', 17],
  ['token-ring', 'alarm /0', Infinity],
  ['traffic-light', 'warn /0', 4],
])('by the plain model, the shortest test in %s for %s is as the lesson says', (name, fault, length) => {
  const circuit = example(name);
  expect(plainShortestTest(makeDesign(circuit), faultNamed(circuit, fault))).toBe(length);
});

test.each([
  [{ check: 'acyclic', mostClocks: 2 }, { design: { groups: [['A']] } }, 'B is in no group'],
  [{ check: 'acyclic', mostClocks: 2 }, { design: { groups: [['A'], ['B'], ['C']] } }, 'has 3 clocks'],
  [{ check: 'bound', most: 99 }, { design: { groups: [['A']], anySubset: true } }, 'has 2 clocks'],
  [{ check: 'bound', most: 9 }, { design: { scan: ['A'] } }, 'scans 1 flip-flop'],
  [
    { check: 'detect', fault: 'C /1', mostVectors: 1 },
    { design: { start: 'reset' }, vectors: '0' },
    'unknown state',
  ],
  [
    { check: 'detect', fault: 'C /1', mostVectors: 1 },
    { design: {}, vectors: '{"scan":["C"],"steps":[{"inputs":"0","scan":"0"}]}' },
    'scans 1',
  ],
  [
    { check: 'reach', net: 'C', value: 1, mostVectors: 3 },
    { design: {}, vectors: '1\n0\n0\n0' },
    'has 4 vectors',
  ],
  [{ check: 'reach', net: 'C', value: 1, mostVectors: 4 }, { design: {}, vectors: '1\n0\n1\n0' }, 'never 1'],
])('a shortcut does not pass: %j with %j', async (task, work, found) => {
  expect(await checkTask(example('token-ring'), 'unknown', task, work)).toEqual({
    passed: false,
    found: expect.stringContaining(found),
  });
});

test('check marks each file on the lecturer’s lesson, whatever the file claims', () => {
  const project = JSON.parse(readFileSync('test/fixtures/project-v1.json', 'utf8'));
  const forged = structuredClone({
    ...project,
    design: {},
    answers: [{ page: 'Break the cycle', passed: true, work: { design: {} } }],
  });
  forged.source.text = forged.lesson.circuit.text = 'INPUT(a)';
  mkdirSync(scratch('class/late'), { recursive: true });
  writeFileSync(scratch('class/a.json'), JSON.stringify(project));
  writeFileSync(scratch('class/late/b.json'), JSON.stringify(forged));
  writeFileSync(scratch('class/c.json'), '{\n"version": 7}');
  const { submissions } = json('check', 'clock-partitioning', scratch('class'));
  expect(submissions.map(({ tasks, problem }) => problem ?? tasks.map(({ passed }) => passed))).toEqual([
    [true, false],
    'line 2: this file has version 7, which needs a newer Faultlens',
    [false, false],
  ]);
  writeFileSync(
    scratch('bad.json'),
    readFileSync('public/lessons/partial-scan.json', 'utf8').replace('"mostScan"', '"mostScans"'),
  );
  expect(faultlens('check', scratch('bad.json'), scratch('class'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad.json:\d\d: pages.2.task: unknown key "mostScans"/),
  });
});

test('a mark is for the work on its own page, with the aids that it took', async () => {
  const lesson = readLesson(readFileSync('public/lessons/clock-partitioning.json', 'utf8')).value;
  const steps = JSON.parse(SOLUTIONS['clock-partitioning'][1].vectors);
  const tasksOf = async (project) =>
    (await mark(example('token-ring'), lesson, { version: 2, lesson, design: RING, ...project })).tasks.map(
      ({ passed, aids }) => [passed, aids],
    );
  // A later page sets the very design that the first task asks for.
  expect(await tasksOf({})).toEqual([
    [false, []],
    [false, []],
  ]);
  expect(await tasksOf({ unwatched: true, attempt: steps })).toEqual([
    [true, null],
    [true, null],
  ]);
  const answers = [
    { page: 'Break the cycle', work: { design: RING, aids: [] }, aids: ['partition'] },
    { page: 'Copy the token', draft: { design: RING, attempt: steps }, aids: ['podem'] },
  ];
  expect(await tasksOf({ answers })).toEqual([
    [true, []],
    [true, ['podem']],
  ]);
  // Generate is switched off there, so its test is not the student's.
  const generated = {
    answers: [{ page: 'Copy the token', draft: { design: RING } }],
    tests: [{ design: RING, steps }],
  };
  expect((await tasksOf(generated))[1]).toEqual([false, []]);
});
