import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { readLesson } from '../../formats/documents/lesson-file';
import { checkTask } from './checks';
import { fitLesson } from './fit';

const text = readFileSync('public/lessons/self-test.json', 'utf8');
const lesson = readLesson(text).value;
const [circuit, [, , placing, aliasing]] = [circuitFrom(lesson.circuit.text), lesson.pages];
const { points } = aliasing.selfTest;

test.each([
  [placing, {}, '14 of 28 faults change the signature.'],
  [placing, { points: [{ net: 'match', kind: 'force-1' }] }, 'of 28 faults change'],
  [placing, { points, patterns: 1025 }, 'has 1,025 patterns; the task allows 1,024'],
  [placing, { points: [...points, { net: 'match', kind: 'observe' }] }, 'has 4 test points'],
  [aliasing, {}, '20 of 28 faults change the signature; the MISR hides 8 more'],
  [aliasing, { misr: placing.selfTest.misr }, 'has 16 stages'],
])(
  'a self-test that falls short, or goes beyond a limit, does not pass: %#',
  async (page, changes, found) => {
    const work = { design: {}, selfTest: { ...page.selfTest, ...changes } };
    expect(await checkTask(circuit, 'unknown', page.task, work)).toEqual({
      passed: false,
      found: expect.stringContaining(found),
    });
  },
);

test.each([
  ['"0xace5"', '"ace5"', 'expected a seed such as'],
  ['"0xace5"', '"0x1ace5"', 'more bits than the LFSR'],
  ['[4, 1, 0]', '[4, 1]', 'end with 0'],
  ['[4, 1, 0]', '[4.5, 1, 0]', 'exponents'],
  ['"net": "third"', '"net": "fourth"', 'has no net "fourth"'],
])('a lesson with %s as %s is refused at that line', (good, bad, cause) => {
  const changed = text.replace(good, bad);
  const { value, problems } = readLesson(changed);
  const line = changed.slice(0, changed.indexOf(bad)).split('\n').length;
  expect((value ? fitLesson(value, changed, circuit).problems : problems)[0]).toMatchObject({
    line,
    message: expect.stringContaining(cause),
  });
});
