// Writes the library's type declarations. Its files spell out their types, so each is translated alone, in no time.

import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const RELATIVE_IMPORT = /from '(\.[^']*)'/g;

export const declarations = {
  name: 'declarations',
  async generateBundle() {
    const { default: ts } = await import('typescript');
    const modules = new Set(['index']);
    for (const module of modules) {
      if (module !== 'index' && !module.startsWith('library/'))
        this.error(`The library's types must not lead into src/${module}, which may change.`);
      const fileName = `src/${module}.ts`;
      const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
        fileName,
        reportDiagnostics: true,
      });
      for (const { messageText } of diagnostics)
        this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
      const source = outputText.replace(RELATIVE_IMPORT, (_, path) => {
        modules.add(posix.join(posix.dirname(module), path));
        // Node's resolution needs the extension.
        return `from '${path}.js'`;
      });
      this.emitFile({ type: 'asset', fileName: `types/${module}.d.ts`, source });
    }
  },
};
