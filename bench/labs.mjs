// The gated-clock variants of the public machines, and scan selection on the Verilog examples.
// `node bench/labs.mjs gating` or `scan` gives one of the two.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { circuits, faultlens, scratch, table } from './measure.mjs';

const VARIANTS = ['original', 'gated', 'observable', 'resynthesized', 'irredundant', 'controllable'];
const example = (name) => resolve('public/examples', name);
const percent = (share) => Math.round(100 * share);
const gate = (path, variant, ...flags) => faultlens('gate', path, '--variant', variant, ...flags);

function readTable(path) {
  const lines = readFileSync(path, 'utf8')
    .replace(/#.*/g, '')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const rows = lines.filter((words) => words.length === 4 && words[0][0] !== '.');
  const states = [...new Set(rows.map(([, from]) => from))].filter((state) => state !== '*');
  return { rows, states, reset: lines.find(([word]) => word === '.r')?.[1] ?? states[0] };
}

/** The same table as a Moore machine: a state for each state and the outputs with which it is entered. */
function asMoore(path) {
  const { rows, reset } = readTable(path);
  const states = new Set([`${reset}:${'0'.repeat(rows[0][3].length)}`]);
  const text = [`.i ${rows[0][0].length}`, `.o ${rows[0][3].length}`, `.r ${[...states][0]}`];
  for (const present of states) {
    for (const [inputs, from, to, cube] of rows) {
      if (![present.split(':')[0], '*'].includes(from) || to === '*') continue;
      const outputs = cube.replaceAll('-', '0');
      states.add(`${to}:${outputs}`);
      text.push(`${inputs} ${present} ${to}:${outputs} ${outputs}`);
    }
  }
  const moore = join(scratch, parse(path).base);
  writeFileSync(moore, text.join('\n'));
  return moore;
}

function gating() {
  const folder = join(circuits, 'kiss2');
  const paths = [
    ...readdirSync(folder).map((file) => join(folder, file)),
    example('alarm.kiss2'),
    example('press.kiss2'),
  ];
  const faultRow = table('Gated clocks: untestable faults', [
    'machine',
    'faults, gated',
    ...VARIANTS,
    'aborted',
    'withheld, %',
  ]);
  const likeliest = paths.map((path) => {
    const runs = VARIANTS.map((variant) => gate(path, variant));
    const [, gated, observable] = runs;
    faultRow(
      parse(path).name,
      gated.faults,
      ...runs.map(({ untestable }) => untestable),
      runs.reduce((sum, { aborted }) => sum + aborted, 0),
      Math.ceil(100 * gated.withheldShare),
    );
    return observable;
  });

  const whyRow = table('Gated clocks: where observing is enough', [
    ...['machine', 'loops', 'all loops', 'withheld, %', 'untestable'],
    ...['as Moore: withheld, %', 'untestable'],
  ]);
  paths.forEach((path, index) => {
    if (likeliest[index].untestable > 0) return;
    const [whole, moore] = [
      gate(path, 'observable', '--loops', readTable(path).states),
      gate(asMoore(path), 'observable'),
    ];
    const outcomes = [whole, moore].flatMap((run) => [Math.ceil(100 * run.withheldShare), run.untestable]);
    whyRow(parse(path).name, likeliest[index].loops.length, whole.loops.length, ...outcomes);
  });

  const savingRow = table('Gated clocks: switching saved, %', [
    'machine',
    'likeliest: clock stopped',
    'saved',
    'most saving: clock stopped',
    'saved',
    'resynthesized',
  ]);
  paths.forEach((path, index) => {
    const aimed = gate(path, 'resynthesized', '--aim', 'saving');
    const shares = [likeliest[index], aimed].flatMap((run) => [run.stoppedShare, run.switchingSaved]);
    savingRow(parse(path).name, ...[...shares, aimed.variant.switchingSaved].map(percent));
  });
}

function scan() {
  const row = table('Scan selection: among all flip-flops → among the preselected', [
    ...['example', 'flip-flops', 'generator runs', 'scanned'],
    ...['dropping runs', 'then scanned', 'detected', 's'],
  ]);
  for (const name of ['solver', 'elliptic', 'datapath', 'diffeq', 'filter']) {
    const runs = ['all', 'rtl'].map((candidates) =>
      faultlens('select-scan', example(`${name}.v`), '--candidates', candidates, '--start', 'reset'),
    );
    if (runs.some((run) => run.detected !== run.fullScanDetected)) throw new Error(`${name} loses coverage`);
    const both = (cell) => runs.map(cell).join(' → ');
    row(
      name,
      runs[0].flipFlops,
      both(({ atpgRuns, widenedTo }) => atpgRuns + (widenedTo ? ', widened' : '')),
      both(({ scan, dropping }) => scan.length + dropping.dropped.length),
      both(({ dropping }) => dropping.runs + (dropping.triedAll ? '' : ', cut off')),
      both(({ scan }) => scan.length),
      runs[0].detected,
      both(({ seconds }) => seconds.toFixed(1)),
    );
  }
}

if (process.argv[2] !== 'scan') gating();
if (process.argv[2] !== 'gating') scan();
