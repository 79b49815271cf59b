// The main thread only draws. From the engine it may take types, constants, and functions that are known to be cheap:
// those in a module that the rule's options list, and those whose comment has the tag @cheap.

import { relative, sep } from 'node:path';
import ts from 'typescript';
import { onImports, perFile } from './imports.mjs';

const taggedIn = perFile((text, path) =>
  ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.filter((statement) =>
      ts.getJSDocTags(statement).some(({ tagName }) => tagName.text === 'cheap'),
    )
    .flatMap((statement) => statement.declarationList?.declarations ?? [statement])
    .map(({ name }) => name?.text),
);

const BUILT_IN_METHODS = new Set(
  [Array, Map, Set, String, Number, RegExp].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);

/** Whether this use of a constant runs something in it, as `GENERATORS[name].run()` does. */
function isCalled(identifier) {
  let node = identifier;
  while (node.parent.type === 'MemberExpression' && node.parent.object === node) node = node.parent;
  const isBuiltIn = !node.computed && BUILT_IN_METHODS.has(node.property?.name);
  return node.parent.callee === node && !isBuiltIn;
}

/** The names that `const { a, b } = await import(…)` takes. Any other form may take everything. */
function takenDynamically({ parent }) {
  const properties = parent.type === 'AwaitExpression' ? parent.parent.id?.properties : undefined;
  return properties?.map(({ key }) => key?.name ?? '*') ?? ['*'];
}

const paths = { type: 'array', items: { type: 'string' } };

export const mainThread = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { guarded: paths, cheap: paths } }],
    messages: {
      costly:
        '{{name}} would run on the main thread. If it searches or simulates, make it a task in workers/work. ' +
        'If it only looks up or formats, in one pass at most, write /** @cheap */ above it in {{file}}.',
    },
  },
  create(context) {
    const [{ guarded, cheap }] = context.options;
    const isValue = (node) => node.importKind !== 'type' && node.exportKind !== 'type';
    const isOnlyRead = (specifier, name) =>
      /^[A-Z][A-Z\d_]*$/.test(name) &&
      !context.sourceCode
        .getDeclaredVariables(specifier)
        .some(({ references }) => references.some(({ identifier }) => isCalled(identifier)));
    const valuesTaken = (node) => {
      if (node.type === 'ImportExpression') return takenDynamically(node);
      if (node.type === 'ExportAllDeclaration') return ['*'];
      return (node.specifiers ?? []).filter(isValue).flatMap((specifier) => {
        const name = (specifier.exported ? specifier.local : specifier.imported)?.name ?? '*';
        return isOnlyRead(specifier, name) ? [] : name;
      });
    };
    return onImports(context, (node, path) => {
      const file = relative(context.cwd, path).replaceAll(sep, '/');
      const isIn = (places) => places.some((place) => file.startsWith(place));
      if (!isValue(node) || !isIn(guarded) || isIn(cheap)) return;
      for (const name of valuesTaken(node).filter((each) => !taggedIn(path).includes(each)))
        context.report({
          node,
          messageId: 'costly',
          data: { name: name === '*' ? 'The whole module' : name, file },
        });
    });
  },
};
