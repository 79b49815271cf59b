// Test generation for circuits that can be reset again.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { circuitPath, circuits, faultlens, table } from './measure.mjs';

/** Testable and untestable faults, by ABC's `pdr` on a miter of the good and the faulty circuit. */
const CEILINGS = {
  s298: '273 / 35',
  s641: '408 / 59',
  s713: '480 / 101',
  s820: '815 / 35',
  s832: '819 / 51',
  s953: '1069 / 10',
  s1488: '1446 / 40',
};
const ISCAS = [...Object.keys(CEILINGS), 's420.1', 's526', 's838.1', 's1423', 's5378'];
const OTHERS = ['blif/sbc.blif', 'kiss2/scf.kiss2', 'kiss2/styr.kiss2'];

const row = table('Resettable', [
  'circuit',
  'ABC',
  'detected',
  'untestable',
  'aborted',
  'vectors',
  'resets',
  's',
]);
const paths = [
  ...ISCAS.map((name) => [name, circuitPath(name)]),
  ...OTHERS.map((name) => [name.split('/')[1], join(circuits, name)]),
];
for (const [name, path] of paths.filter(([, path]) => existsSync(path))) {
  const result = faultlens('atpg', path, '--start', 'resettable', '--workers', 2);
  const { detected, untestable, aborted, vectors, resets, seconds } = result;
  row(name, CEILINGS[name] ?? '', detected, untestable, aborted, vectors, resets, seconds);
}
