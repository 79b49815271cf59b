// Makes the command line's build one that src/cli/launch can run, and writes each chunk's bytecode beside it.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';

const isLauncher = ({ moduleIds }) => moduleIds.some((id) => id.includes('/src/cli/launch/'));

export const bytecode = {
  name: 'bytecode',
  renderDynamicImport: ({ moduleId, targetChunk }) =>
    targetChunk || isLauncher({ moduleIds: [moduleId] }) ? null : { left: 'importPackage(', right: ')' },
  generateBundle() {
    // Node's loader of ES modules takes longer to start than all chunks take to load.
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
  writeBundle({ dir }, bundle) {
    const { bytecodeFileOf, compileChunk } = createRequire(import.meta.url)(resolve(dir, 'chunks.js'));
    for (const chunk of Object.values(bundle).filter((each) => each.type === 'chunk' && !isLauncher(each))) {
      const file = resolve(dir, chunk.fileName);
      // Inner functions too. V8 refuses bytecode that was saved under other flags than the usual ones.
      setFlagsFromString('--no-lazy');
      const script = compileChunk(file);
      setFlagsFromString('--lazy');
      writeFileSync(bytecodeFileOf(file), script.createCachedData());
    }
  },
};
