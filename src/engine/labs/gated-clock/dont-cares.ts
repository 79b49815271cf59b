// Espresso's expand and irredundant steps on a cover that exists already, for a care set that is given as a BDD.

import type { Bdds } from '../../sat/bdd';
import { FALSE, not } from '../../sat/cnf';
import { range } from '../../support/lists';
import type { Product } from '../../fsm/minimize';
import type { Cube } from '../../fsm/state-table';

/** A cover with the same outputs wherever `care` holds, from which no literal and no connection can be dropped. */
export function withDontCares(
  cover: readonly Product[],
  outputCount: number,
  bdds: Bdds,
  care: number,
): Product[] {
  const unionOf = (products: readonly Product[], output: number): number =>
    products
      .filter(({ outputs }) => outputs.includes(output))
      .reduce((union, { inputs }) => bdds.or(union, bdds.ofCube(inputs)), FALSE);
  const offSets = range(outputCount).map((output) => bdds.and(care, not(unionOf(cover, output))));

  const expanded = ({ inputs, outputs }: Product): Product => {
    const isClear = (cube: Cube): boolean =>
      outputs.every((output) => bdds.and(bdds.ofCube(cube), offSets[output]) === FALSE);
    const widened = (cube: Cube, index: number): Cube => {
      const wider = `${cube.slice(0, index)}-${cube.slice(index + 1)}`;
      return wider !== cube && isClear(wider) ? wider : cube;
    };
    return { inputs: range(inputs.length).reduce(widened, inputs), outputs };
  };
  const irredundant = (products: readonly Product[]): Product[] => {
    const kept = [...products];
    kept.forEach(({ inputs, outputs }, index) => {
      const [needed, others] = [bdds.and(bdds.ofCube(inputs), care), kept.toSpliced(index, 1)];
      kept[index] = {
        inputs,
        outputs: outputs.filter((output) => bdds.and(needed, not(unionOf(others, output))) !== FALSE),
      };
    });
    return kept.filter(({ outputs }) => outputs.length > 0);
  };

  // A product that feeds fewer outputs can grow further, and one that has grown can cover another.
  for (let products = irredundant(cover); ;) {
    const wider = products.map(expanded);
    if (wider.every(({ inputs }, index) => inputs === products[index].inputs)) return products;
    products = irredundant(wider);
  }
}
