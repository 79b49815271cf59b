// The library: all that a script may import, and all that later releases will keep. See docs/library.md.

export { listFaults, readCircuit, writeCircuit } from './library/circuits';
export { chooseDesign, makeDesign, writeTestableCircuit } from './library/designs';
export { InputError } from './library/input-error';
export { generateTests, grade, readTest, simulate, writeTest } from './library/tests';
export type * from './library/types';
