// Stands in for the catalogue's host, with the circuits of FAULTLENS_CIRCUITS.

import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { benchmarkPath, circuitsFolder } from './benchmarks';

export const mirrored = (path: string) =>
  readFileSync(
    /\.(blif|kiss2)$/.test(path)
      ? join(circuitsFolder, extname(path).slice(1), basename(path))
      : benchmarkPath(basename(path, '.bench')),
  );
