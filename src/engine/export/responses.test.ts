import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../test/arbitraries';
import { circuitFrom } from '../../../test/benchmarks';
import { plainResponses } from '../../../test/plain-model';
import { makeDesign } from '../circuit/design';
import { exportTest } from './responses';

/** The values of one scope's signals at each moment. */
function valuesIn(vcd: string, scope: string) {
  const declared = vcd.split(`$scope module ${scope} $end`)[1].split('$upscope')[0];
  const codes = [...declared.matchAll(/\$var wire 1 (\S+)/g)].map((match) => match[1]);
  const now = new Map();
  return vcd
    .split(/^#\d+$/m)
    .slice(1, -1)
    .map((moment) => {
      for (const [, value, code] of moment.matchAll(/^([01x])(\S+)$/gm)) now.set(code, value.toUpperCase());
      return codes.map((code) => now.get(code)).join('');
    });
}

test('a VCD has the plain model’s outputs before each clock edge', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([design, steps]) => {
      const shown = valuesIn(exportTest({ design, steps }, 'a.vcd'), 'outputs').filter(
        (_, at) => at % 2 === 0,
      );
      expect(shown).toEqual(
        plainResponses(design, null, steps).map((seen) => seen.slice(0, design.circuit.outputs.length)),
      );
    }),
  );
});

test('a VCD pulses only the chosen clock, and no name ends a declaration', () => {
  const design = makeDesign(circuitFrom('INPUT($end)\nOUTPUT(q)\np = DFF($end)\nq = DFF(p)'), {
    groups: [[0], [1]],
  });
  const vcd = exportTest({ design, steps: [{ inputs: '1', clocks: [1] }, { inputs: '0' }] }, 'a.vcd');
  expect(valuesIn(vcd, 'clocks')).toEqual(['00', '01', '00', '11']);
  expect(vcd).toContain(' _end $end');
});
