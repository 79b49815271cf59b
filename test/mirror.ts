// Stands in for the catalogue's host, with the circuits of FAULTLENS_CIRCUITS.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { benchmarkPath, circuitsFolder } from './benchmarks';

export const mirrored = (path: string) =>
  readFileSync(
    path.endsWith('.blif')
      ? join(circuitsFolder, 'blif', basename(path))
      : benchmarkPath(basename(path, '.bench')),
  );
