// Compiles the AssemblyScript kernel into a module that holds its bytes, so no platform has to fetch a file.

import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const folder = 'src/engine/sim/kernel';
let binary;
const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
const { error } = await asc.main([`${folder}/simd.as.ts`, '--outFile', 'simd.wasm', ...flags], {
  stderr: process.stderr,
  writeFile: (_name, contents) => void (binary = contents),
});
if (error) throw error;
writeFileSync(
  `${folder}/simd.generated.ts`,
  `export const SIMD_BINARY = new Uint8Array([${binary.join(',')}]);\n`,
);
