import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binaryWords } from '../../../../test/plain-model';
import { Bdds } from '../../sat/bdd';
import { FALSE } from '../../sat/cnf';
import { withDontCares } from './dont-cares';

const covers = fc.array(
  fc.record({
    inputs: fc.string({ unit: fc.constantFrom('0', '1', '-'), minLength: 4, maxLength: 4 }),
    outputs: fc.subarray([0, 1, 2], { minLength: 1 }),
  }),
);

const isOne = (cover, word, output) =>
  cover.some(({ inputs, outputs }) => outputs.includes(output) && word.match(inputs.replaceAll('-', '.')));

test('the new cover agrees on the care set, and needs every literal and connection that it has', () => {
  fc.assert(
    fc.property(covers, fc.subarray(binaryWords(4)), (cover, cared) => {
      const bdds = new Bdds();
      const care = cared.reduce((union, word) => bdds.or(union, bdds.ofCube(word)), FALSE);
      const tableOf = (products) =>
        String(cared.map((word) => [0, 1, 2].map((each) => isOne(products, word, each))));
      const result = withDontCares(cover, 3, bdds, care);
      expect(tableOf(result)).toBe(tableOf(cover));
      result.forEach(({ inputs, outputs }, index) => {
        const smaller = [
          ...outputs.map((_, place) => ({ inputs, outputs: outputs.toSpliced(place, 1) })),
          ...[...inputs].map((_, place) => ({ inputs: [...inputs].with(place, '-').join(''), outputs })),
        ].filter((product) => product.inputs !== inputs || product.outputs !== outputs);
        for (const product of smaller) expect(tableOf(result.with(index, product))).not.toBe(tableOf(cover));
      });
    }),
  );
});
