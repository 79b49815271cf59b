// The paper's solver on virtual processors, counted in steps, and on two real workers, timed.
// `node bench/parallel-sat.mjs real` gives just the real workers, which need two idle cores, and `virtual` the rest.

import { circuitPath, faultlens, geometricMean, table } from './measure.mjs';

const CIRCUITS = ['c432', 'c499', 'c1908', 'c2670', 'c3540', 'c5315', 'c6288', 'c7552'];
const REAL_ROUNDS = 3;

const study = (name, ...flags) => faultlens('parallel-sat', circuitPath(name), ...flags);
const simulate = (name, ...flags) => study(name, '--paper', '--simulated', ...flags);
const ratio = (value) => value?.toFixed(2) ?? '–';

function virtualProcessors() {
  const onSix = CIRCUITS.map((name) => [name, simulate(name)]);
  const droppedRow = table('Parallel SAT: faults dropped', [
    ...['circuit', 'hard faults', 'dropped by 1', 'by 6', 'of those, redundant'],
    ...['by 1 with 6 × the time-out', 'by clause learning'],
  ]);
  for (const [name, { hardFaults, single, aborted, rescues, patient, learning }] of onSix)
    droppedRow(
      name,
      hardFaults,
      single.aborted,
      aborted,
      rescues.droppedRedundant,
      patient.aborted,
      learning.aborted,
    );

  const timeOutRow = table('Parallel SAT: other time-outs, all circuits together', [
    ...['time-out', 'settled by F1 on 1, %', 'dropped by 1', 'by 6', 'speed-up, geometric mean'],
  ]);
  const withTimeOut = (steps) => CIRCUITS.map((name) => simulate(name, '--time-out', steps));
  for (const [steps, runs] of [
    [2000, withTimeOut(2000)],
    [20_000, onSix.map(([, run]) => run)],
    [200_000, withTimeOut(200_000)],
  ]) {
    const total = (count) => runs.reduce((sum, run) => sum + count(run), 0);
    timeOutRow(
      steps,
      Math.round((100 * total(({ single }) => single.byOrdering.F1)) / total(({ hardFaults }) => hardFaults)),
      total(({ single }) => single.aborted),
      total(({ aborted }) => aborted),
      geometricMean(runs.map(({ speedUp }) => speedUp)),
    );
  }

  const others = {
    2: ['--processors', 2],
    16: ['--processors', 16],
    '6, newest': ['--splitting', 'newest'],
    '6, static': ['--splitting', 'static'],
  };
  const speedRow = table('Parallel SAT: speed-up in steps', [
    ...['circuit', '6 processors', 'where both settle', 'at equal work'],
    ...Object.keys(others),
  ]);
  for (const [name, six] of onSix) {
    const speedUps = Object.values(others).map((flags) => simulate(name, ...flags).speedUp);
    speedRow(name, ...[six.speedUp, six.speedUpOnSettled, six.speedUpAtEqualWork, ...speedUps].map(ratio));
  }

  const forecastRow = table('Parallel SAT: the long tail on unseen faults', [
    ...['circuit', 'points off, on 1', 'on 6', 'on 6, from 1 alone'],
    ...['speed-up, measured', 'predicted', 'from 1 alone'],
  ]);
  for (const [name, { forecast }] of onSix.filter(([, { hardFaults }]) => hardFaults >= 50)) {
    const { gaps, speedUps } = forecast;
    forecastRow(
      name,
      ...[gaps.single, gaps.parallel, gaps.independent].map((gap) => Math.round(100 * gap)),
      ...[speedUps.measured, speedUps.fitted, speedUps.independent].map(ratio),
    );
  }
}

function realWorkers() {
  const keys = ['speedUp', 'speedUpOnSettled', 'speedUpAtEqualWork'];
  const row = table('Parallel SAT: two workers on c2670', [
    ...['settings', 'processors', 'hard faults', 'dropped'],
    ...['speed-up', 'where both settle', 'at equal work'],
  ]);
  for (const flags of [[], ['--paper']]) {
    const rounds = Array.from({ length: REAL_ROUNDS }, () => study('c2670', '--processors', 2, ...flags));
    const virtual = [study('c2670', '--processors', 2, '--simulated', ...flags)];
    for (const [kind, runs] of Object.entries({ real: rounds, virtual })) {
      const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1];
      row(
        flags[0] ?? 'default',
        kind,
        median('hardFaults'),
        median('aborted'),
        ...keys.map(median).map(ratio),
      );
    }
  }
}

if (process.argv[2] !== 'real') virtualProcessors();
if (process.argv[2] !== 'virtual') realWorkers();
