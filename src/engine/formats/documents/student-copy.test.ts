import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCircuit } from '..';
import { isSameCircuit } from '../../circuit/edits';
import { readLesson, writeLesson } from './lesson-file';
import { studentCopy, withoutComments } from './student-copy';

test('an example without its comments is the same circuit', () => {
  for (const name of readdirSync('public/examples').filter((each) => /\.(bench|kiss2)$/.test(each))) {
    const text = readFileSync(`public/examples/${name}`, 'utf8');
    const [before, after] = [text, withoutComments(text)].map((each) => readCircuit(each, name).value);
    expect([name, isSameCircuit(before, after), withoutComments(text).includes('#')]).toEqual([
      name,
      true,
      false,
    ]);
  }
});

test('Verilog keeps its delays, strings, escaped names and pragmas', () => {
  const kept = 'module m #(parameter P = "a//b") (input \\x//y );\n  case (s) // synopsys full_case\n';
  expect(withoutComments(`/* the\nanswer */\n${kept}  wire/* is */w; // 7\nendmodule\n`)).toBe(
    `${kept}  wire w;\nendmodule\n`,
  );
});

test('a student’s copy is a lesson with no answers, and no comments where they are switched off', () => {
  const { example, ...lesson } = readLesson(
    readFileSync('public/lessons/clock-partitioning.json', 'utf8'),
  ).value;
  const whole = {
    ...lesson,
    circuit: { fileName: example, text: readFileSync(`public/examples/${example}`, 'utf8') },
  };
  const given = writeLesson(studentCopy(whole));
  expect(readLesson(given).value.pages).toHaveLength(whole.pages.length);
  expect(
    [writeLesson(whole), given].map((text) => text.match(/"answer"|"why"|# One token/g)?.length),
  ).toEqual([3, undefined]);
  expect(studentCopy(whole, true).pages).toEqual(whole.pages);
});
