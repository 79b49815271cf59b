import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fullScan } from '../../../src/engine/circuit/design';
import { faultNamed } from '../../../src/engine/circuit/faults';
import { DEFAULT_LAB, resultOf } from '../../../src/engine/labs/parallel-sat/study';
import { circuitFrom, example } from '../../../test/benchmarks';
import { nodeSpawn } from '../../runtime/node-spawn';
import { Pool } from '../../runtime/pool';
import { Team } from './team';

/** Two parities of the same 40 inputs never differ, which a solver that does not learn needs 2⁴⁰ tries to see. */
const inputs = Array.from({ length: 40 }, (_, index) => `i${index}`);
const endless = fullScan(
  circuitFrom(
    `INPUT(${inputs})\nOUTPUT(y)\np = XOR(${inputs})\nq = XOR(${inputs.toReversed()})\ny = XOR(p, q)`,
  ),
);
const sharing = { ...DEFAULT_LAB, processors: 3, timeOut: Infinity };

function startTeam(design) {
  const threads = [];
  const spawn = nodeSpawn(pathToFileURL('dist/cli/worker.js'));
  const pool = new Pool((onCrash) => threads[threads.push(spawn(onCrash)) - 1], 1);
  return { pool, threads, team: new Team(pool, design, 3) };
}

test('real workers hand work over, and prove a fault redundant', async () => {
  const design = fullScan(example('twin-adders'));
  const { pool, team } = startTeam(design);
  const fault = faultNamed(design.circuit, 'alarm /0');
  const result = resultOf(design, fault, [await team.attempt(fault, 'F1', sharing)]);
  pool.close();
  expect(result.status).toBe('untestable');
  expect(result.handOvers).toBeGreaterThan(0);
});

test('a worker that dies gives "aborted", and is replaced', async () => {
  const { pool, threads, team } = startTeam(endless);
  const [hard, easy] = ['y /0', 'y /1'].map((name) => faultNamed(endless.circuit, name));
  expect((await team.attempt(easy, 'F1', sharing)).verdict).toBe('solved');
  setTimeout(() => threads[1].terminate(), 200);
  expect(resultOf(endless, hard, [await team.attempt(hard, 'F1', sharing)]).status).toBe('aborted');
  expect((await team.attempt(easy, 'F1', sharing)).verdict).toBe('solved');
  pool.close();
});

test('a cancel gives "aborted"', async () => {
  const { pool, team } = startTeam(endless);
  const hard = faultNamed(endless.circuit, 'y /0');
  setTimeout(() => pool.close(), 1000);
  for (const moment of ['during', 'after'])
    expect(resultOf(endless, hard, [await team.attempt(hard, 'F1', sharing)]).status, moment).toBe('aborted');
});
