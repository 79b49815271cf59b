import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binaryWords } from '../../../test/plain-model';
import { Bdds } from './bdd';
import { not } from './cnf';

const WORDS = binaryWords(4);

test('functions, their cubes and their densities agree with truth tables', () => {
  const operation = fc.tuple(fc.constantFrom('and', 'or', 'xor'), fc.nat(), fc.nat(), fc.boolean());
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 20, size: 'max' }), (operations) => {
      const bdds = new Bdds();
      const made = [0, 1, 2, 3].map((index) => ({
        root: bdds.variable(index),
        truth: WORDS.map((word) => word[index] === '1'),
      }));
      for (const [name, first, second, inverted] of operations) {
        const [a, b] = [made[first % made.length], made[second % made.length]];
        const apply = { and: (x, y) => x && y, or: (x, y) => x || y, xor: (x, y) => x !== y }[name];
        const root = bdds[name](a.root, b.root);
        made.push({
          root: inverted ? not(root) : root,
          truth: a.truth.map((value, row) => apply(value, b.truth[row]) !== inverted),
        });
      }
      for (const { root, truth } of made) {
        const cubes = [...bdds.cubes(root, 4)].map((cube) => new RegExp(cube.replaceAll('-', '.')));
        expect(WORDS.map((word) => cubes.some((cube) => cube.test(word)))).toEqual(truth);
        expect(bdds.density(root)).toBe(truth.filter(Boolean).length / 16);
        expect(made.find((other) => other.truth.join() === truth.join()).root).toBe(root);
      }
    }),
  );
});
