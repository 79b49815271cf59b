// Test generation for ISCAS-85, and for ISCAS-89 under full scan, beside Atalanta if FAULTLENS_ATALANTA names it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { circuitPath, faultlens, peer, reference, scratch, table, timed } from './measure.mjs';

const atalanta = peer('FAULTLENS_ATALANTA');

/** From FAN_ATPG's README, with static and dynamic compaction, on its own cell-mapped netlists. It is not run here. */
const FAN_VECTORS = { s5378: 117, s9234: 156, s15850: 133, s35932: 21, s38417: 105, s38584: 133 };

/** Atalanta reads only combinational circuits, so each flip-flop becomes an input and an output. */
function runAtalanta(name) {
  const cut = readFileSync(circuitPath(name), 'utf8').replace(
    /^(\S+) *= *DFF\((\S+)\)/gm,
    'INPUT($1)\nOUTPUT($2)',
  );
  writeFileSync(join(scratch, 'cut.bench'), `${[...new Set(cut.split('\n'))].join('\n')}\n`);
  const { seconds, stdout } = timed(atalanta, ['-t', 'cut.test', 'cut.bench']);
  const figure = (label) => new RegExp(`${label} +: (\\d+)`).exec(stdout)?.[1] ?? 'refused';
  return [figure('aborted faults'), figure('after compaction'), seconds];
}

const ours = [
  'circuit',
  'untestable',
  'redundant (reference)',
  'aborted',
  'vectors',
  'at least',
  's',
  'FAN_ATPG: vectors',
];
const row = table('Full scan', atalanta ? [...ours, 'Atalanta: aborted', 'vectors', 's'] : ours);
for (const [name, { redundant = '' }] of Object.entries(reference)) {
  const { untestable, aborted, vectors, fewestVectors, seconds } = faultlens(
    'atpg',
    circuitPath(name),
    '--scan',
    'full',
    '--workers',
    2,
  );
  row(
    name,
    untestable,
    redundant,
    aborted,
    vectors,
    fewestVectors,
    seconds,
    FAN_VECTORS[name] ?? '',
    ...(atalanta ? runAtalanta(name) : []),
  );
}
