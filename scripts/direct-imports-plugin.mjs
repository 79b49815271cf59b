// For Vitest, which turns each use of an imported name into a call of a getter. That slows the engine's inner loops
// several times over, so its imports are read once instead. This is sound as long as the engine has no import
// cycle and no `export let`, which the linter refuses.

const IMPORT = /^import (\{[^}]*\}|\* as \w+) from ("\.[^"]*");/gm;

export const directImports = {
  name: 'direct-imports',
  enforce: 'post',
  transform(code, id) {
    if (!/\/(src\/engine\/|test\/plain-).*\.ts$/.test(id) || id.endsWith('.test.ts')) return null;
    let count = 0;
    const read = (_, names, path) => {
      const module = `imported${count++}`;
      const binding = names.startsWith('*')
        ? `${names.slice('* as '.length)} = { ...${module} }`
        : `${names.replaceAll(' as ', ': ')} = ${module}`;
      return `import * as ${module} from ${path}; const ${binding};`;
    };
    // Every line stays where it is, so the source map still holds.
    return { code: code.replace(IMPORT, read), map: null };
  },
};
