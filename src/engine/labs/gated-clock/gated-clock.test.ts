// Slow: builds and tests five variants of each machine.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circuits } from '../../../../test/arbitraries';
import { benchmark, circuitsFolder, example } from '../../../../test/benchmarks';
import { scratchFolder } from '../../../../test/command-line';
import {
  binaryWords,
  plainGrade,
  plainShortestTest,
  plainStart,
  plainStep,
} from '../../../../test/plain-model';
import { stateTables } from '../../../../test/state-tables';
import { describeFolders, describeWith } from '../../../../test/suites';
import { makeDesign } from '../../circuit/design';
import { faultName, faultNamed } from '../../circuit/faults';
import { readCircuit } from '../../formats';
import { writeBench } from '../../formats/netlists/bench';
import { gate } from './activation';
import { writeVariant } from './export';
import { faultsOf, multiplexedModel } from './machine';
import { madeIrredundant, originalOf, Unsuitable } from './original';
import { multiplexerTests } from './paper-count';
import { loopShares } from './self-loops';
import { searchFor } from './testing';
import { testVariant } from './variants';
import { DEFAULT_BUDGET, VARIANTS } from './words';

const scratch = scratchFolder();
const ALARM = readFileSync('public/examples/alarm.kiss2', 'utf8');

function study(circuit, choice = { budget: DEFAULT_BUDGET }) {
  const original = originalOf(circuit);
  const gating = gate(original, choice);
  const variants = Object.fromEntries(
    Object.keys(VARIANTS).map((name) => [name, testVariant(original, gating, name)]),
  );
  return { original, gating, variants };
}

const machineOf = (text) => readCircuit(text, 'machine').value;

/** Walks every pair of states. Further inputs of `other` are free, and its further outputs are passed over. */
function behavesAlike(circuit, other) {
  const [a, b] = [makeDesign(circuit, { start: 'reset' }), makeDesign(other, { start: 'reset' })];
  const pairs = new Set([`${plainStart(a)}/${plainStart(b)}`]);
  for (const pair of pairs) {
    for (const inputs of binaryWords(other.inputCount)) {
      const first = plainStep(a, null, pair.split('/')[0], { inputs: inputs.slice(0, circuit.inputCount) });
      const second = plainStep(b, null, pair.split('/')[1], { inputs });
      if (!second.observed.startsWith(first.observed)) return false;
      pairs.add(`${first.next}/${second.next}`);
    }
  }
  return true;
}

describe('the alarm tells the story of the paper’s Examples 1 to 4', () => {
  const { original, gating, variants } = study(machineOf(ALARM));
  test('no real wire is listed as external', () => {
    const names = variants.gated.external.map(({ name }) => name);
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !/_(load|hold|mux)|mux_run/.test(name))).toEqual([]);
  });
  const causes = ({ machine, untestable }) =>
    Object.fromEntries(untestable.map(({ fault, cause }) => [faultName(machine.circuit, fault), cause]));

  test('the clock stops on the likelier self-loop', () => {
    // The bell rings two thirds of the time and goes on for three inputs in four; a cycle of quiet must follow another.
    expect(loopShares(original).map((share) => share.toFixed(4))).toEqual([(1 / 6).toFixed(4), '0.5000']);
    expect(gating.states.map((state) => original.table.stateNames[state])).toEqual(['ringing']);
    expect(gating.stoppedShare).toBeCloseTo(0.5);
  });

  test('gating makes faults untestable, for both causes', () => {
    expect(causes(variants.original)).toEqual({});
    expect(causes(variants.gated)).toMatchObject({ 'stop /0': 'shrinks', 'n1 /0': 'withheld' });
  });

  test('observing the stop line cures only the first', () => {
    expect(new Set(Object.values(causes(variants.observable)))).toEqual(new Set(['withheld']));
  });

  test('redundancy removal leaves a smaller circuit that is fully testable', () => {
    expect(causes(variants.irredundant)).toEqual({});
    expect(variants.irredundant.machine.circuit.gateCount).toBeLessThan(
      variants.gated.machine.circuit.gateCount,
    );
  });

  test('so does resynthesis, and the gating then pays', () => {
    expect(causes(variants.resynthesized)).toEqual({});
    expect(variants.gated.switchingSaved).toBeLessThan(0);
    expect(variants.resynthesized.switchingSaved).toBeGreaterThan(0);
    expect(variants.resynthesized.addedGates).toBeLessThan(variants.gated.addedGates);
  });

  test('the hidden stop line is drawn into a latch, with the same faults', () => {
    const { drawn, machine, untestable } = variants.gated;
    expect(Array.from(drawn.circuit.outputs, (net) => drawn.circuit.names[net])).toEqual(['bell']);
    expect(drawn.untestable.map((fault) => faultName(drawn.circuit, fault))).toEqual(
      untestable.map(({ fault }) => faultName(machine.circuit, fault)),
    );
  });

  test('each further test for the multiplexers detects a fault of theirs that was missed', async () => {
    const { machine, external, tests } = variants.observable;
    const { design } = multiplexedModel(machine);
    const missedBy = (open, steps) => open.filter((fault) => plainGrade(design, [fault], steps)[0] < 0);
    let open = tests.reduce(
      missedBy,
      external.map(({ name }) => faultNamed(design.circuit, name)),
    );
    const further = await multiplexerTests(variants.observable);
    expect(further.length).toBeGreaterThan(0);
    for (const steps of further) expect(open.length).toBeGreaterThan((open = missedBy(open, steps)).length);
    for (const fault of open) expect(plainShortestTest(design, fault)).toBe(Infinity);
  });

  test('with CT, the original’s tests come first', () => {
    const reused = variants.original.tests.map((steps) =>
      steps.map(({ inputs }) => ({ inputs: `${inputs}1` })),
    );
    expect(variants.controllable.tests.slice(0, reused.length)).toEqual(reused);
    expect(causes(variants.controllable)).toEqual({});
  });

  describeWith('iverilog', 'its Verilog', () => {
    test.each(Object.keys(VARIANTS))('%s rings as the table says', (name) => {
      const added = { controllable: ", .CT(1'b0)" }[name] ?? '';
      const steps = ['00', '10', '00', '11', '01', '00'].map(
        (bits) => `{smoke, hush} = 2'b${bits}; #1 $write(bell); clock = 1; #1 clock = 0;`,
      );
      const bench = `module bench; reg clock = 0, smoke, hush; wire bell; machine m(.CK(clock), .smoke(smoke), .hush(hush), .bell(bell)${added}); initial begin ${steps.join(' ')} end endmodule`;
      writeFileSync(scratch('m.v'), writeVariant(variants[name].machine, 'm.v') + bench);
      const { stdout, stderr } = spawnSync('sh', ['-c', 'iverilog m.v && vvp a.out'], {
        cwd: scratch(),
        encoding: 'utf8',
      });
      expect(stdout + stderr).toBe('001110');
    });
  });
});

test('on random tables every variant behaves as the original, and every verdict is the plain model’s', () => {
  fc.assert(
    fc.property(
      stateTables(),
      fc.constantFrom({ budget: 0 }, { budget: 1 }, { aim: 'saving' }),
      (text, choice) => {
        const circuit = machineOf(text);
        const { gating, variants } = study(circuit, choice);
        for (const { machine, tests, untestable, aborted } of Object.values(variants)) {
          const { design, faultFor } = multiplexedModel(machine);
          expect(behavesAlike(circuit, design.circuit)).toBe(true);
          const missed = tests.reduce(
            (open, steps) => open.filter((fault) => plainGrade(design, [faultFor(fault)], steps)[0] < 0),
            faultsOf(machine.circuit),
          );
          expect([missed, aborted]).toEqual([untestable.map(({ fault }) => fault), 0]);
          for (const fault of missed.slice(0, 3))
            expect(plainShortestTest(design, faultFor(fault))).toBe(Infinity);
        }
        expect(variants.resynthesized.machine.circuit.fanin.length).toBeLessThanOrEqual(
          gating.circuit.fanin.length,
        );
        expect(variants.gated.untestable.length > 0).toBe(gating.states.length > 0);
        expect([...variants.irredundant.untestable, ...variants.controllable.untestable]).toEqual([]);
      },
    ),
    { numRuns: 15 },
  );
});

test('the withheld share is that of a walk through the gated machine', () => {
  fc.assert(
    fc.property(stateTables(), (text) => {
      const original = originalOf(machineOf(text));
      const { circuit, states, withheldShare } = gate(original, { budget: 1 });
      fc.pre(states.length > 0);
      const { design } = multiplexedModel({ circuit, gating: 'observed' });
      const ungated = makeDesign(circuit, { start: 'reset' });
      const [held, offered] = [new Set([plainStart(design)]), new Set()];
      for (const state of held) {
        for (const inputs of binaryWords(circuit.inputCount)) {
          const { next, observed } = plainStep(design, null, state, { inputs });
          held.add(next);
          if (observed.endsWith('1')) offered.add(plainStep(ungated, null, state, { inputs }).next);
        }
      }
      expect(withheldShare).toBeCloseTo(
        [...offered].filter((values) => !held.has(values)).length / offered.size,
      );
    }),
    { numRuns: 30 },
  );
});

test('on the press gating pays, and no other set of loops saves more than the chosen one', () => {
  const original = originalOf(machineOf(readFileSync('public/examples/press.kiss2', 'utf8')));
  const loops = loopShares(original).flatMap((share, state) => (share === null ? [] : state));
  const savings = binaryWords(loops.length).map(
    (word) => gate(original, { states: loops.filter((_, index) => word[index] === '1') }).switchingSaved,
  );
  expect(Math.min(...savings)).toBeLessThan(0);
  expect(Math.max(...savings)).toBeGreaterThan(0.1);
  expect(gate(original, { aim: 'saving' }).switchingSaved).toBeCloseTo(Math.max(...savings));
});

test('on random netlists the symbolic search finds shortest tests, and redundancy removal keeps the behaviour', () => {
  fc.assert(
    fc.property(circuits({ tidy: true }), (circuit) => {
      const machine = { circuit, gating: 'none' };
      for (const fault of faultsOf(circuit)) {
        const found = searchFor(machine, fault);
        expect(found === 'untestable' ? Infinity : found.length).toBe(
          plainShortestTest(makeDesign(circuit, { start: 'reset' }), fault),
        );
      }
      const result = madeIrredundant(circuit);
      expect(behavesAlike(circuit, result.machine.circuit)).toBe(true);
      expect(result.tests.untestable).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test('a netlist is gated from its extracted states, and then answers one cycle later', () => {
  const light = example('traffic-light');
  const { gating, variants } = study(light);
  expect(gating.states.length).toBeGreaterThan(0);
  const [plain, { design }] = [
    makeDesign(light, { start: 'reset' }),
    multiplexedModel(variants.gated.machine),
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...binaryWords(light.inputCount)), { size: 'medium' }), (words) => {
      let [early, late] = [plainStart(plain), plainStart(design)];
      for (const inputs of words) {
        const expected = plainStep(plain, null, early, { inputs });
        [early, late] = [expected.next, plainStep(design, null, late, { inputs }).next];
        expect(plainStep(design, null, late, { inputs }).observed).toBe(expected.observed);
      }
    }),
  );
});

test('without a usable self-loop every variant is the original', () => {
  const { gating, variants } = study(machineOf('.i 1\n.o 1\n- a b 0\n- b a 1'));
  expect(gating).toMatchObject({ states: [], addedGates: 0, stoppedShare: 0 });
  expect(variants.controllable.machine).toBe(variants.original.machine);
});

describeFolders(['iscas', 'kiss2'], 'the public machines', () => {
  describeWith('berkeley-abc', 'with ABC', () => {
    const verdicts = new Map();
    /** ABC starts .bench flip-flops at no value; `init -z` resets them. CT is held at `control`. */
    const verdict = (circuit, machine, control) => {
      const text = writeVariant(machine, 'b.bench')
        .replace('OUTPUT(stop)', '')
        .replace('INPUT(CT)', `CT = ${control}`);
      // Several variants are often the same circuit.
      const key = writeBench(circuit) + text.replace(/^#.*/gm, '');
      if (verdicts.has(key)) return verdicts.get(key);
      writeFileSync(scratch('a.bench'), writeBench(circuit));
      writeFileSync(scratch('b.bench'), text);
      const prepare = (name) => `read ${name}.bench; strash; init -z; write ${name}.aig`;
      const { stdout } = spawnSync(
        'berkeley-abc',
        ['-c', `${prepare('a')}; ${prepare('b')}; miter -n a.aig b.aig; scorr; pdr`],
        { cwd: scratch(), encoding: 'utf8' },
      );
      verdicts.set(key, stdout);
      return stdout;
    };

    test.each(['bbara', 'bbsse', 'bbtas', 'keyb', 'lion9', 's420', 'scf', 'styr'])('%s', (name) => {
      const circuit = machineOf(readFileSync(join(circuitsFolder, 'kiss2', `${name}.kiss2`), 'utf8'));
      const { gating, variants } = study(circuit);
      expect(gating.states.length).toBeGreaterThan(0);
      expect(variants.gated.untestable.map(({ fault }) => faultName(gating.circuit, fault))).toContain(
        'stop /0',
      );
      for (const { detected, faults } of [variants.original, variants.irredundant, variants.controllable])
        expect(detected).toBe(faults);
      for (const { machine } of Object.values(variants))
        expect(verdict(circuit, machine, 'gnd')).toContain('Property proved');
      expect(verdict(circuit, variants.controllable.machine, 'vdd')).toContain('Property proved');
    });

    test('a machine with one row changed is told apart', () => {
      const changed = study(machineOf(ALARM.replace('00 ringing ringing 1', '00 ringing quiet 1')));
      expect(verdict(machineOf(ALARM), changed.variants.gated.machine, 'gnd')).toContain('was asserted');
    });
  });

  test('a circuit with too many states is refused', () => {
    expect(() => originalOf(benchmark('s382'))).toThrow(Unsuitable);
  });
});
