// The commands of a course's first weeks: faults, simulate, dictionary and analyze --scoap.

import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { coursePath, example } from '../../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../../test/command-line';
import { binaryWords, plainGrade, plainResponses } from '../../../test/plain-model';
import { describeFolders } from '../../../test/suites';
import { makeDesign } from '../../engine/circuit/design';
import { faultNamed } from '../../engine/circuit/faults';

const scratch = scratchFolder();
const written = (name, text) => (writeFileSync(scratch(name), text), scratch(name));

test('a sequence with a fault, and a fault that is none', () => {
  const [file, circuit] = ['public/examples/traffic-light.bench', example('traffic-light')];
  const steps = ['10', '00', '01', '00', '0X'].map((inputs) => ({ inputs }));
  const vectors = written('light.test', steps.map(({ inputs }) => inputs).join('\n'));
  const [design, fault] = [makeDesign(circuit), faultNamed(circuit, 'warn /0')];
  const { outputs, detects } = json('simulate', file, vectors, '--fault', 'warn /0');
  expect(outputs).toEqual(plainResponses(design, fault, steps));
  expect([detects.indexOf(true)]).toEqual(plainGrade(design, [fault], steps));
  for (const [words, cause] of [
    [['simulate', '--fault', 'nothing /0'], 'this circuit has no fault "nothing /0"'],
    [['dictionary', '--cover'], 'a sequence cannot lose vectors'],
  ]) {
    const { status, stderr } = faultlens(words[0], file, vectors, words.slice(1));
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${file}:1: ${cause}`)]);
  }
});

test('a dictionary as CSV, with its smallest cover', () => {
  const vectors = written('all.test', binaryWords(3).join('\n'));
  const file = 'public/examples/consensus.bench';
  const { detects, cover } = json('dictionary', file, vectors, '--cover', '--out', scratch('d.csv'));
  expect([cover.length, new Set(cover.flatMap((step) => detects[step])).size]).toEqual([4, 16]);
  const [head, ...rows] = readFileSync(scratch('d.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(rows.map((row) => head.filter((_, at) => at > 1 && row[at] === '1'))).toEqual(detects);
});

describeFolders(['courses'], 'USC’s answer keys', () => {
  test.each(['add2'])('%s', (name) => {
    const path = (ending) => coursePath('usc', `${name}.${ending}`);
    const rows = (ending) =>
      readFileSync(path(ending), 'utf8')
        .trim()
        .split(/\r?\n/)
        .map((line) => line.trim().replaceAll('@', ' /').split(','));

    const { faults, classes } = json('faults', path('ckt'), '--fault-list', 'checkpoints');
    expect(faults.toSorted()).toEqual(rows('checkpoints').flat().sort());
    expect(classes.flat()).toEqual(expect.arrayContaining(faults));
    expect(json('analyze', path('ckt'), '--scoap').scoap).toEqual(
      Object.fromEntries(rows('scoap').map(([line, ...costs]) => [line, costs.map(Number)])),
    );
    expect(json('simulate', path('ckt'), path('x.tp')).outputs).toEqual(
      rows('x.outputs')
        .slice(1)
        .map((row) => row.join('').toUpperCase()),
    );
    const [[inputs, ...columns], ...patterns] = rows('dictionary.csv');
    const every = written('every.test', binaryWords(inputs.split('/').length).join('\n'));
    const { detects } = json('dictionary', path('ckt'), every, '--fault-list', 'all');
    expect(patterns.map(([pattern]) => detects[pattern].toSorted())).toEqual(
      patterns.map(([, ...marks]) => columns.filter((_, at) => marks[at]).sort()),
    );
  });
});
