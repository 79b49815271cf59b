// The figures that the lessons on these methods quote.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { binaryWords, plainGrade } from '../../../../test/plain-model';
import { makeDesign } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { faultName, faultNamed } from '../../circuit/faults';
import { detectionsOf } from '../../sim/detections';
import { smallestCover } from './cover';
import { compareMethods } from './fault-simulation';
import { effortOf } from './generation/reading';
import { runSearch } from './generation/search';

const circuitOf = (name) =>
  circuitFrom(JSON.parse(readFileSync(`public/lessons/${name}.json`, 'utf8')).circuit.text);
const stepsOf = (vectors) => vectors.map((inputs) => ({ inputs }));

test('collapsing leaves 12 and 9 of 20 faults, and three vectors for those miss one more', () => {
  const circuit = circuitOf('fault-collapsing');
  expect(['all', 'collapsed', 'dominance'].map((kind) => faultsOfKind(circuit, kind).length)).toEqual([
    20, 12, 9,
  ]);
  const missed = (vectors) =>
    faultsOfKind(circuit, 'collapsed')
      .filter((fault) => plainGrade(makeDesign(circuit), [fault], stepsOf(vectors))[0] < 0)
      .map((fault) => faultName(circuit, fault));
  expect(missed(['001', '110', '011'])).toEqual([...missed(binaryWords(3)), 'p /1']);
});

test.each(['fault-collapsing', 'fault-simulation', 'd-algorithm'])(
  'reading %s uses no aid that one of its tasks forbids',
  (name) => {
    const { pages } = JSON.parse(readFileSync(`public/lessons/${name}.json`, 'utf8'));
    const shown = pages.flatMap(({ task, show }) => (task ? [] : (show.fault ?? [])));
    expect(shown).not.toEqual([]);
    expect(pages.filter(({ task }) => shown.includes(task?.fault))).toEqual([]);
  },
);

test('the work of fault simulation, and a cover of four', async () => {
  const circuit = circuitOf('fault-simulation');
  const faults = faultsOfKind(circuit, 'all');
  const outcomes = (vector, before) => compareMethods(circuit, faults, { vector, before, word: 8 }).outcomes;
  const { serial, parallel } = outcomes('1111');
  expect([faults.length, serial.work, parallel.work]).toEqual([26, 135, 4 * 5]);
  expect(['1111', undefined].map((before) => outcomes('1110', before).concurrent.work)).toEqual([10, 33]);
  const detections = detectionsOf(makeDesign(circuit), faults, stepsOf(binaryWords(4)));
  expect((await smallestCover(detections, faults.length)).chosen).toHaveLength(4);
});

test('the D-algorithm backtracks 8 times where PODEM and FAN do not, and a proof tries all eight vectors', () => {
  const circuit = circuitOf('d-algorithm');
  const backtracks = (fault, name) =>
    effortOf(runSearch(circuit, faultNamed(circuit, fault), name).rows).backtracks;
  expect(['d', 'podem', 'fan'].map((name) => backtracks('h /0', name))).toEqual([8, 0, 0]);
  expect(backtracks('w /1', 'podem')).toBe(8 - 1);
});
