import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectsToSurviveDamage } from '../../../../test/damage';
import { kindOf } from '../files/kinds';
import { readLesson } from './lesson-file';
import { pack, readLink, unpack, writeLink } from './link';
import { readProject, writeProject } from './project-file';

const PROJECT = readFileSync('test/fixtures/project-v1.json', 'utf8');
const LESSON = readFileSync('public/lessons/gated-clocks.json', 'utf8');

test('a version 1 lesson is read whole, as version 2', () => {
  const text = readFileSync('test/fixtures/lesson-v1.json', 'utf8');
  expect(JSON.parse(text).version).toBe(1);
  expect(readLesson(text).value).toEqual({ ...JSON.parse(text), version: 2 });
});

test('a version 1 project is read whole, as version 2, which is written back the same', () => {
  const [released, written] = [JSON.parse(PROJECT), writeProject(readProject(PROJECT).value)];
  const lesson = { ...released.lesson, version: 2 };
  expect(JSON.parse(written)).toEqual({ ...released, version: 2, lesson, unwatched: true });
  expect(readProject(written).value).toEqual(JSON.parse(written));
  expect([PROJECT, LESSON].map(kindOf)).toEqual(['project', 'lesson']);
});

test('a version 1 link opens', async () => {
  const { place, packed } = readLink(readFileSync('test/fixtures/link-v1.txt', 'utf8').trim()).value;
  expect(place).toMatchObject({ stage: 'test', mode: 'watch', fault: 'B /0', step: 7 });
  expect(readProject((await unpack(packed)).value).value.design.groups).toEqual([['P'], ['Q', 'R']]);
  expect(readLink('#v=999').problems[0].message).toContain('newer');
});

test('any text goes through a link unchanged, and one that is cut short is refused', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme', minLength: 1 }),
      fc.integer({ min: 2, max: 20 }),
      async (name, cut) => {
        const text = JSON.stringify([name]);
        const { place, packed } = readLink(
          writeLink({ place: { fault: name }, embed: false, packed: await pack(text) }),
        ).value;
        expect([place.fault, (await unpack(packed)).value]).toEqual([name, text]);
        expect((await unpack(packed.slice(0, -cut))).value).toBeNull();
      },
    ),
  );
});

test.each([
  ['project', PROJECT, readProject],
  ['lesson', LESSON, readLesson],
])('a damaged %s is read or has a located error', (_, text, read) => {
  expectsToSurviveDamage(fc.constant(text), '"{}[],:1a\n', read);
});
