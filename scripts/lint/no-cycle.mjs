// Refuses import cycles. Unlike the published rules of this name, it counts imports of types too.

import { dirname, relative } from 'node:path';
import ts from 'typescript';
import { onImports, perFile, resolveImport } from './imports.mjs';

const importsOf = perFile((text, path) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => resolveImport(path, fileName) ?? []),
);

/** The shortest chain of imports from `start` to `goal` that avoids the files in `chains`, which it adds to. */
function chainTo(goal, start, chains) {
  if (chains.has(start)) return undefined;
  chains.set(start, [start]);
  const waiting = [start];
  for (const file of waiting) {
    if (file === goal) return chains.get(file);
    for (const next of importsOf(file)) {
      if (chains.has(next)) continue;
      chains.set(next, [...chains.get(file), next]);
      waiting.push(next);
    }
  }
  return undefined;
}

export const noCycle = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'Import cycle: {{chain}}. Move what both sides need into a file of its own.' },
  },
  create(context) {
    const searched = new Map();
    return onImports(context, (node, file) => {
      const chain = chainTo(context.filename, file, searched);
      if (!chain) return;
      searched.clear();
      const names = chain.map((each) => relative(dirname(context.filename), each));
      context.report({ node, messageId: 'cycle', data: { chain: names.join(' → ') } });
    });
  },
};
