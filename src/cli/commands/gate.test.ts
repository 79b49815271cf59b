import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultlens, json, scratchFolder } from '../../../test/command-line';

const ALARM = 'public/examples/alarm.kiss2';
const scratch = scratchFolder();

test('reports a variant, and writes it as a netlist that opens again', () => {
  const gated = json('gate', ALARM, '--variant', 'gated', '--out', scratch('gated.bench'));
  expect(gated).toMatchObject({ aborted: 0, loops: ['ringing'], detected: gated.faults - gated.untestable });
  expect(gated.untestableFaults).toContainEqual({ fault: 'stop /0', cause: 'shrinks' });
  expect(json('analyze', scratch('gated.bench'))).toMatchObject({ inputs: 2, outputs: 1, flipFlops: 3 });
  expect(json('gate', ALARM, '--variant', 'irredundant', '--loops', 'quiet,ringing')).toMatchObject({
    untestable: 0,
    loops: ['quiet', 'ringing'],
  });
});

test('aims at the saving, and gives the variant’s own figures', () => {
  const result = json('gate', ALARM, '--variant', 'resynthesized', '--aim', 'saving', '--paper-count');
  expect(result).toMatchObject({ loops: ['ringing'], withheldShare: 1, untestable: 0 });
  expect(result.variant.switchingSaved).toBeGreaterThan(result.switchingSaved);
  expect(result.paperVectors).toBeGreaterThan(result.vectors);
});

test('says when the clock cannot stop', () => {
  writeFileSync(scratch('toggle.kiss2'), '.i 1\n.o 1\n- a b 0\n- b a 1\n');
  expect(faultlens('gate', scratch('toggle.kiss2'))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('no usable self-loop'),
  });
});

test.each([
  [[ALARM, '--loops', 'asleep'], 1, 'has no state'],
  [['public/examples/consensus.bench'], 1, 'consensus.bench:1: the circuit has no flip-flops'],
  [[ALARM, '--variant', 'best'], 2, 'Allowed choices'],
])('refuses %j', (words, status, cause) => {
  expect(faultlens('gate', words)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
});
