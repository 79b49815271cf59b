import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, designs } from '../../../test/arbitraries';
import { benchmark, circuitFrom, namesWith, reference } from '../../../test/benchmarks';
import { binaryWords } from '../../../test/plain-model';
import { describeBenchmarks } from '../../../test/suites';
import { faninOf } from '../circuit/circuit';
import { makeDesign } from '../circuit/design';
import { GATE_NAMES } from '../circuit/gates';
import { counter } from '../circuit/generators';
import { partitionByInitialization } from '../dft/init-partition';
import { explain, MEASURES, valueOf } from './explanation';
import { costAfterRound, initializationComplexity, netMeasures, RULES } from './net-measures';

/** The papers' iteration, with each gate's rule found by trying every pattern of 0, 1 and "don't care". */
function plainRounds(circuit, { input, gate, flipFlop, together }) {
  const costs = circuit.names.map(() => [Infinity, Infinity]);
  const rounds = [];
  do {
    const state = structuredClone(costs);
    circuit.types.forEach((type, net) => {
      const [kind, inputs] = [GATE_NAMES[type], [...faninOf(circuit, net)]];
      if (kind === 'input') costs[net] = [input, input];
      if (kind === 'flip-flop') costs[net] = state[inputs[0]].map((cost) => cost + flipFlop);
      if (kind === 'input' || kind === 'flip-flop') return;
      const output = (bits) => {
        const ones = bits.replaceAll('0', '').length;
        const plain = /XOR|XNOR/.test(kind)
          ? ones % 2
          : /AND/.test(kind)
            ? Number(ones === bits.length)
            : Number(ones > 0);
        return /^(N|XN)/.test(kind) ? 1 - plain : plain;
      };
      const words = binaryWords(inputs.length);
      for (const bits of words) {
        for (const cares of words) {
          if (
            words.some(
              (other) =>
                [...cares].every((care, at) => care === '0' || other[at] === bits[at]) &&
                output(other) !== output(bits),
            )
          )
            continue;
          const cost =
            inputs
              .map((each, at) => (cares[at] === '1' ? costs[each][bits[at]] : 0))
              .reduce((a, b) => together(a, b)) + gate;
          costs[net][output(bits)] = Math.min(costs[net][output(bits)], cost);
        }
      }
    });
    rounds.push(costs.flat());
  } while (String(rounds.at(-1)) !== String(rounds.at(-2)));
  return rounds;
}

test('controllabilities equal the plain iteration, and its rounds can be replayed', () => {
  fc.assert(
    fc.property(circuits({ tidy: true }), (circuit) => {
      const { setting } = netMeasures(makeDesign(circuit));
      for (const [name, rules] of Object.entries(RULES))
        expect([...setting[name]]).toEqual(plainRounds(circuit, rules).at(-1));
      plainRounds(circuit, RULES.initialization).forEach((costs, round) => {
        expect([...setting.initialization].map((cost) => costAfterRound(cost, round))).toEqual(costs);
      });
    }),
  );
});

test('SCOAP on a small circuit, worked out by its rules', () => {
  const circuit = circuitFrom('INPUT(a, b, c)\nOUTPUT(y)\nn = AND(a, b)\nq = DFF(n)\ny = NOR(q, c)');
  const measures = netMeasures(makeDesign(circuit));
  const row = (name) =>
    ['CC0', 'CC1', 'CO', 'SC0', 'SC1', 'SO'].map((measure) =>
      valueOf(measures, { measure, net: circuit.names.indexOf(name) }),
    );
  expect(['a', 'c', 'n', 'q', 'y'].map(row)).toEqual([
    [1, 1, 6, 0, 0, 1],
    [1, 1, 5, 0, 0, 1],
    [2, 3, 4, 0, 0, 1],
    [4, 5, 2, 1, 1, 0],
    [2, 6, 0, 0, 1, 0],
  ]);
});

test('every explanation adds up to its number', () => {
  fc.assert(
    fc.property(designs(), (design) => {
      const measures = netMeasures(design);
      for (const measure of Object.keys(MEASURES)) {
        for (const net of design.circuit.names.keys()) {
          const { parts, combine, plus } = explain(design, measures, { measure, net });
          const values = parts.map((part) => valueOf(measures, part));
          const total = combine === 'max' ? Math.max(0, ...values) : values.reduce((a, b) => a + b, 0);
          expect(total + plus).toBe(valueOf(measures, { measure, net }));
        }
      }
    }),
  );
});

test('bit i of a counter has complexity i + 2, as in the paper', () => {
  expect(initializationComplexity(makeDesign(counter(5)))).toEqual([2, 3, 4, 5, 6]);
});

describeBenchmarks('initialization complexity of the benchmarks', () => {
  test.each(namesWith('init'))('%s', (name) => {
    const circuit = benchmark(name);
    const count = (matches) => initializationComplexity(makeDesign(circuit)).filter(matches).length;
    expect({
      one: count((value) => value === 1),
      finite: count((value) => value > 1 && value < Infinity),
      infinite: count((value) => value === Infinity),
      groupsAtWidth4: partitionByInitialization(circuit, 4).length,
    }).toEqual(reference[name].init);
  });
});
