import { expect, test } from 'vitest';
import { benchmark } from '../../../test/benchmarks';
import { describeBenchmarks } from '../../../test/suites';
import { Trace } from '../../engine/atpg/podem/trace';
import { makeDesign } from '../../engine/circuit/design';
import { anchorNet, faultNamed } from '../../engine/circuit/faults';
import { range } from '../../engine/support/lists';
import { isDrawn } from '../pictures/schematic/graph';
import { mattersAt, sheetForStep } from './step-sheet';

const ROOM = { width: 530, height: 380 };
const SETTINGS = { search: 'informed', backtrackLimit: 200, frameLimit: 16 };

describeBenchmarks('the picture of a step', () => {
  test.each([
    ['s298', 'G57 /0'],
    ['c432', '259 /1'],
  ])(
    'on %s, %s shows the site, the objective and the backtrace, and mostly holds still',
    (name, faultName) => {
      const circuit = benchmark(name);
      const fault = faultNamed(circuit, faultName);
      const trace = new Trace(makeDesign(circuit), fault, SETTINGS);
      const count = Math.min(80, trace.summary.stepCount);
      let [last, moves] = [null, 0];
      for (const step of range(count).map((index) => trace.step(index))) {
        const current = sheetForStep(circuit, mattersAt(circuit, fault, step, step.time), ROOM, last);
        const { graph } = current.sheet;
        const goals = [step.objective, ...step.backtrace].filter((goal) => goal?.time === step.time);
        expect(isDrawn(graph, anchorNet(circuit, fault))).toBe(true);
        expect(goals.filter(({ net }) => !graph.parts.some((part) => part.net === net))).toEqual([]);
        moves += Number(current !== last);
        last = current;
      }
      expect(count).toBeGreaterThan(20);
      expect(moves).toBeLessThan(count / 3);
    },
  );
});
