// Builds workers/offline.worker.ts, with the list of the files that it is to keep.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformWithEsbuild } from 'vite';

/** Yosys is 38 MB that few need, so it is kept only once it has been used. */
const KEPT_AT_ONCE =
  /^(?!.*yosys)(index\.html|icon\.svg|notices\.txt|library\.json|(examples|lessons)\/.*|.*\.(js|css|woff2|wasm))$/;

export const offlineWorker = {
  name: 'offline-worker',
  apply: 'build',
  async writeBundle({ dir }) {
    const files = readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .sort();
    const kept = files.filter((file) => KEPT_AT_ONCE.test(file));
    const release = kept.reduce(
      (hash, file) => hash.update(readFileSync(join(dir, file))),
      createHash('sha256'),
    );
    const source = 'workers/offline.worker.ts';
    const { code } = await transformWithEsbuild(readFileSync(source, 'utf8'), source, {
      format: 'iife',
      define: {
        RELEASE: JSON.stringify(release.digest('hex').slice(0, 12)),
        PAGE: JSON.stringify(readFileSync(join(dir, 'index.html'), 'utf8')),
        FILES: JSON.stringify(kept.filter((file) => file !== 'index.html')),
      },
    });
    writeFileSync(join(dir, 'offline.js'), code);
  },
};
