// Node takes about 2 ms for each file that it imports, and Rollup makes one for every set of commands that shares code.

/** A `manualChunks` under which each of `roots` loads few files: one for each set of them that shares code. */
export function fewChunks(roots) {
  let needs;
  return (id, { getModuleIds, getModuleInfo }) => {
    needs ??= Object.entries(roots).map(([name, path]) => {
      const modules = new Set([...getModuleIds()].filter((each) => each.endsWith(path)));
      for (const each of modules)
        for (const imported of getModuleInfo(each).importedIds) modules.add(imported);
      return { name, modules };
    });
    const users = needs.filter(({ modules }) => modules.has(id)).map(({ name }) => name);
    return users.length > 0 && !getModuleInfo(id).isEntry ? `for-${users.join('-')}` : undefined;
  };
}
