// What the project's own lint rules know about imports.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** The TypeScript file that `importer` means, or undefined for a package, a style sheet or data. */
export function resolveImport(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(importer), specifier.replace(/\.js$/, ''));
  return ENDINGS.map((ending) => resolve(stem + ending)).find(existsSync);
}

/** `analyze(text, path)`, remembered until the file changes, since an editor keeps the linter running. */
export function perFile(analyze) {
  const known = new Map();
  return (path) => {
    const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (!known.has(path) || known.get(path).modified !== modified)
      known.set(path, { modified, value: analyze(modified ? readFileSync(path, 'utf8') : '', path) });
    return known.get(path).value;
  };
}

/** A rule's listeners, which call `visit(node, file)` for every kind of import of the project's own code. */
export function onImports(context, visit) {
  const listener = (node) => {
    const specifier = (node.source ?? node.argument?.literal)?.value;
    const file = typeof specifier === 'string' && resolveImport(context.filename, specifier);
    if (file) visit(node, file);
  };
  return {
    'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration':
      listener,
  };
}
