import { readTest } from '../engine/formats/tests';
import type { Test } from '../engine/formats/tests/test';
import { chooseDesign, type DesignOptions } from './design-options';
import { readWith } from './files';
import { withPool } from './running';
import { loadCircuit } from './sources';

export const VECTORS_HELP = 'rows of 0, 1 and X, or a test in any format that "grade" reads';

/** The vectors of a file, on the design that it brings or else on the one that the flags choose. */
export async function loadTest(file: string, vectors: string, options: DesignOptions): Promise<Test> {
  const circuit = await loadCircuit(file, options);
  const { design } = await withPool(options.workers, (pool) => chooseDesign(pool, circuit, options), 0);
  return readWith(vectors, (text) => readTest(text, design), 'test');
}
