// Runs the built chunks from V8's bytecode, which the build keeps beside them. Parsing and compiling them at every
// start takes longer than Node's own start, and Node 20 has no such cache of its own.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** V8 checks only its own version, and builds of Node that share one may still differ. */
export const bytecodeFileOf = (chunk: string): string =>
  `${chunk}.${process.version}-${process.platform}-${process.arch}.bytecode`;

/** Where there is no bytecode, or V8 refuses it, the source is compiled as usual. */
export function compileChunk(chunk: string): Script {
  const source = `(function (exports, require, importPackage, __filename) {${readFileSync(chunk, 'utf8')}\n})`;
  return new Script(source, { filename: chunk, cachedData: bytecodeOf(chunk) });
}

function bytecodeOf(chunk: string): Buffer | undefined {
  try {
    return readFileSync(bytecodeFileOf(chunk));
  } catch {
    return undefined;
  }
}

/** Code that comes from bytecode cannot call import() itself. */
const importPackage = (name: string): Promise<unknown> => import(/* @vite-ignore */ name);

const loaded = new Map<string, object>();

/** As require(), for the modules of Node and for the chunks in this folder. */
export function requireChunk(name: string): object {
  if (!name.startsWith('.')) return process.getBuiltinModule(name) as object;
  const chunk = join(__dirname, name);
  let exports = loaded.get(chunk);
  if (!exports) {
    loaded.set(chunk, (exports = {}));
    compileChunk(chunk).runInThisContext()(exports, requireChunk, importPackage, chunk);
  }
  return exports;
}
