import { expect, test } from 'vitest';
import { example } from '../../../../test/benchmarks';
import { checkTask } from './checks';

const ALL = '000 001 010 011 100 101 110 111';
const CHECKPOINTS = [
  'a',
  'select',
  'b',
  'a->fromA',
  'a->both',
  'select->other',
  'select->fromB',
  'b->fromB',
  'b->both',
]
  .map((line) => `${line}/0 ${line}/1`)
  .join(' ');

// On the consensus circuit: y = a·¬select + a·b + select·b.
test.each([
  [{ check: 'class', fault: 'fromB /0' }, 'select->fromB/0, b→fromB @0', true],
  [{ check: 'class', fault: 'fromB /0' }, 'fromB /0; b->fromB stuck at 0', '1 fault is missing'],
  [{ check: 'class', fault: 'fromB /0' }, 'b /0', 'b /0 is not equivalent'],
  [{ check: 'class', fault: 'fromB /0' }, 'c /0', 'no fault "c /0"'],
  [{ check: 'class', fault: 'a /0' }, 'none', true],
  [{ check: 'class', fault: 'a /0' }, ' ', 'no answer yet'],
  [{ check: 'collapse', list: 'checkpoints' }, CHECKPOINTS, true],
  [{ check: 'collapse', list: 'collapsed' }, 'y/1 both/1', 'y /1 and both /1 are equivalent'],
  [{ check: 'collapse', list: 'collapsed' }, 'both/1', '16 faults are missing'],
  [{ check: 'collapse', list: 'dominance' }, 'y/0', 'y /0 dominates another'],
  [{ check: 'responses', vectors: '100 110 1X0' }, '1 0 x', true],
  [{ check: 'responses', vectors: '100 110', fault: 'fromA /0' }, '1 0', 'vector 1 is wrong'],
  [{ check: 'responses', vectors: '100 110' }, '1', '1 response for 2 vectors'],
  [{ check: 'detected', vector: '100', list: 'stems' }, '{a/0, select/1, other/0, fromA/0, y/0}', true],
  [{ check: 'detected', vector: '100', list: 'stems' }, 'a->fromA/0', 'not in the task’s list'],
  [{ check: 'detected', vector: '100', list: 'all', net: 'both' }, 'b/1 b->both/1 both/1', true],
  [{ check: 'detected', vector: '100', list: 'all', net: 'both' }, 'a/0', 'a /0 does not flip both'],
  [{ check: 'cover', vectors: ALL, list: 'all' }, '011 110 100 001', true],
  [{ check: 'cover', vectors: ALL, list: 'all' }, ALL, 'there is a smaller one'],
  [{ check: 'cover', vectors: ALL, list: 'all' }, '011', 'These miss'],
  [{ check: 'cover', vectors: '000 111', list: 'all' }, '011', 'not among'],
  [{ check: 'all-tests', fault: 'y /0' }, '10- X11', true],
  [{ check: 'all-tests', fault: 'y /0' }, '100 101 011 111', true],
  [{ check: 'all-tests', fault: 'y /0' }, '1XX', '1XX holds a vector that is no test'],
  [{ check: 'all-tests', fault: 'y /0' }, '10X', 'not among these'],
  [{ check: 'all-tests', fault: 'both /0' }, 'none', true],
  [{ check: 'moves', fault: 'fromA /0', algorithm: 'podem' }, 'a=1; select=0; b=0', true],
  [{ check: 'moves', fault: 'fromA /0', algorithm: 'podem' }, 'a=1; select=0', 'not over'],
  [{ check: 'moves', fault: 'fromA /0', algorithm: 'podem' }, 'a=1; y=1', 'Move 2 is not valid'],
])('%j with %j', async (task, answer, expected) => {
  const work = { design: {}, written: answer, moves: answer };
  expect(await checkTask(example('consensus'), 'unknown', task, work)).toEqual({
    passed: expected === true,
    found: expect.stringContaining(expected === true ? '' : expected),
  });
});
