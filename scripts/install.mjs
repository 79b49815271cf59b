// Installs the packages if they are missing or older than the lock file, so that a fresh clone needs one command.

import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (
  modified('node_modules/.package-lock.json') < modified('package-lock.json') ||
  !modified('node_modules/vite')
) {
  // During a global install from git, npm would pass its own location on to this one.
  execSync('npm ci --ignore-scripts --include=dev --global=false --prefix .', { stdio: 'inherit' });
}
