import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { faultlens, json, scratchFolder } from '../../test/command-line';
import { fixture } from '../../test/reading';

const scratch = scratchFolder();
const [netlist, vectors] = ['netlists', 'tests'].map((folder) => (name) => `test/fixtures/${folder}/${name}`);
const saved = (name, content) => (writeFileSync(scratch(name), content), scratch(name));
const zipOf = (name, files) =>
  saved(
    name,
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  );
const ONE = ['--workers', 1];

const TOP = 'module top(input a, b, output y);\npart u(a, b, y);\nendmodule';
const PART = 'module part(input a, b, output y);\nand (n, a, b);\nnot (y, n);\nendmodule';

test('a scan-inserted netlist is tested as one, and its STIL grades the same', () => {
  const circuit = [netlist('small-mapped.v'), '--cells', netlist('small.lib'), ...ONE];
  const made = json('atpg', circuit, '--out', scratch('a.stil'));
  expect(made).toMatchObject({ scan: ['q1', 'q2'], groups: [], aborted: 0, faultList: 'collapsed' });
  expect(json('grade', circuit, scratch('a.stil'))).toMatchObject({ detected: made.detected, mismatches: 0 });
  expect(json('partition', circuit, '--scan', 'none')).toMatchObject({ scan: [], groups: [['q1', 'q2']] });
});

test('grade counts mismatches, and the faults of the list that is asked for', () => {
  const { stdout, stderr, status } = faultlens(
    'grade',
    vectors('half.bench'),
    vectors('wrong-response.test'),
    '--fault-list',
    'stems',
    '--json',
    ONE,
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { faultList: 'stems', faults: 8, detected: 8, mismatches: 1 },
  ]);
  expect(stderr).toContain('wrong-response.test:3: warning: step 3 expects "s" = 0, and the circuit gives 1');
  expect(
    faultlens(
      'grade',
      vectors('half.bench'),
      vectors('atalanta.test'),
      '--fault-list',
      'all',
      '--faults',
      vectors('spellings.flt'),
    ).status,
  ).toBe(2);
});

test('a further source is joined, and its errors have its own name and line', () => {
  const top = saved('top.v', TOP);
  const spare = 'module spare(input a, output y); part u(a, a, n), v(n, n, y); endmodule';
  expect(
    json('convert', top, '--with', saved('part.v', `${PART}\n${spare}`), '--out', scratch('a.bench')),
  ).toMatchObject({ inputs: 2, gates: 2 });
  const { status, stderr } = faultlens(
    'analyze',
    top,
    '--with',
    saved('bad.v', PART.replace('(y, n)', '(n, a)')),
  );
  expect([status, stderr]).toEqual([
    1,
    `${scratch('bad.v')}:3: "u.n" is already driven on line 2 of ${scratch('bad.v')}; rename one of them\n`,
  ]);
});

test('a zip opens with its parts, library and vectors, or names its circuits', () => {
  const bench = 'module bench;\ntop dut(a, b, y);\nendmodule';
  const parts = zipOf('parts.zip', {
    'rtl/part.v': PART,
    'rtl/top.v': TOP,
    'bench.v': bench,
    'README.md': '(1)',
    'v.test': '11 0\n01 1',
  });
  expect(json('grade', parts, parts, ONE)).toMatchObject({ faults: 4, detected: 3, mismatches: 0 });
  const two = zipOf('two.zip', {
    'm.v': fixture('netlists/small-mapped.v'),
    'small.lib': fixture('netlists/small.lib'),
    'fork.isc': fixture('netlists/fork.isc'),
  });
  expect(faultlens('analyze', two)).toMatchObject({
    status: 1,
    stderr: `${two}:1: name one of its circuits: ${two}/m.v and ${two}/fork.isc\n`,
  });
  expect(json('convert', `${two}/m.v`, '--out', scratch('a.bench'))).toMatchObject({ flipFlops: 2 });
});

test('a MUX and a circuit that cannot be initialised are explained, each with its flag', () => {
  const file = saved('toggle.bench', 'INPUT(t)\nOUTPUT(q)\nq = DFF(n)\nf = NOT(q)\nn = MUX(t, q, f)');
  expect(faultlens('grade', file, saved('t.test', '1\n0'), ONE).stderr).toMatch(
    /--mux one-first[^]*does not initialise.*--start reset/,
  );
  const responses = saved('r.test', '0 0\n1 1\n1 1');
  expect(json('grade', file, responses, '--start', 'reset', '--mux', 'one-first', ONE).mismatches).toBe(0);
});
