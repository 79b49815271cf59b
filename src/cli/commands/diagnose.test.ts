import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { example } from '../../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../../test/command-line';
import { everyStep, plainResponses } from '../../../test/plain-model';
import { readLog } from '../../engine/atpg/diagnosis/log';
import { logRows, logText } from '../../engine/atpg/diagnosis/words';
import { fullScan, makeDesign } from '../../engine/circuit/design';
import { faultNamed } from '../../engine/circuit/faults';

const scratch = scratchFolder();

test('diagnose names the fault behind the responses, under full scan by itself', () => {
  const design = fullScan(example('counter'));
  const [steps, fault] = [everyStep(design), `${design.circuit.names.at(-1)} /1`];
  const responses = plainResponses(design, faultNamed(design.circuit, fault), steps);
  const rows = steps.map(({ inputs, scan }, at) => `${inputs}${scan} ${responses[at]}\n`);
  writeFileSync(scratch('chip.test'), rows.join(''));
  const found = json('diagnose', 'public/examples/counter.bench', scratch('chip.test'), '--separate');
  expect(found.candidates).toContainEqual(expect.objectContaining({ fault, exact: true, rank: 1 }));
  expect([found.equivalent.length, found.separatingSteps]).toEqual([1, []]);

  writeFileSync(scratch('bare.test'), `${steps[0].inputs}${steps[0].scan}\n`);
  const { status, stderr } = faultlens('diagnose', 'public/examples/counter.bench', scratch('bare.test'));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/bare\.test:1: there are no responses/)]);
});

test('a log is made with --hide and --out, or by simulate, and then gives the fault back', () => {
  const [file, design] = ['public/examples/counter.bench', fullScan(example('counter'))];
  const [steps, fault] = [everyStep(design), `${design.circuit.names.at(-1)} /1`];
  writeFileSync(scratch('vectors.test'), logRows(steps, []));
  const hidden = json(
    'diagnose',
    file,
    scratch('vectors.test'),
    '--hide',
    fault,
    '--out',
    scratch('log.test'),
  );
  expect(hidden.candidates).toContainEqual(expect.objectContaining({ fault, exact: true }));
  const table = faultlens(
    'simulate',
    file,
    scratch('vectors.test'),
    '--scan',
    'full',
    '--fault',
    fault,
  ).stdout;
  const responses = plainResponses(design, faultNamed(design.circuit, fault), steps);
  for (const text of [readFileSync(scratch('log.test'), 'utf8'), table])
    expect(readLog(text, design).value.log.responses).toEqual(responses);

  const turned = makeDesign(design.circuit, { scan: design.scan.toReversed() });
  const { log } = readLog(logRows(steps, []), turned, [faultNamed(design.circuit, fault)]).value;
  const again = readLog(logText(turned, log), design).value.log;
  expect(again.responses).toEqual(plainResponses(design, faultNamed(design.circuit, fault), again.steps));
});

test('grade confirms the pairs that atpg writes, and atpg asks for full scan', () => {
  const file = 'public/examples/counter.bench';
  const made = json(
    'atpg',
    file,
    '--scan',
    'full',
    '--model',
    'transition',
    '--launch',
    'shift',
    '--out',
    scratch('pairs.json'),
  );
  expect(made).toMatchObject({ launch: 'shift', aborted: 0, pairCount: made.pairs.length });
  expect(JSON.parse(readFileSync(scratch('pairs.json'), 'utf8')).pairs).toMatchObject(made.pairs);
  expect(json('grade', file, scratch('pairs.json'))).toMatchObject({
    faults: made.faults,
    detected: made.detected,
    mismatches: 0,
  });
  expect(faultlens('atpg', file, '--model', 'transition')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--scan full'),
  });
});
