import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs, shareOfRuns } from '../../../../test/arbitraries';
import { circuitFrom } from '../../../../test/benchmarks';
import { plainGrade, plainStart, plainStep } from '../../../../test/plain-model';
import { makeDesign, stateFlipFlops } from '../../circuit/design';
import { collapsedFaults, faultNamed } from '../../circuit/faults';
import { allowsClocks } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { range } from '../../support/lists';
import { Random } from '../../support/random';
import { runAttack } from '../generators';
import { stateOf, Successors } from './successors';
import { NOT_NEW, Views } from './views';

const attackOn = (design, targets, generator = 'novelty', effort = 4e9) =>
  runAttack(design, generator, {
    ...{ targets, effort, seed: 1, serial: 0 },
    from: startSnapshot(design),
    history: [],
  });
const packed = (design, text) =>
  stateOf(
    design,
    Uint8Array.from(text, (value) => '01X'.indexOf(value)),
  );

test('each successor is where the plain model goes under its step, and none is given twice', () => {
  fc.assert(
    fc.property(designs({ inputs: 7, flipFlops: 20, gates: 40 }), fc.nat(), (design, seed) => {
      const random = new Random(seed);
      const successors = new Successors(design, random);
      let state = plainStart(design);
      for (let depth = 0; depth < 4; depth++) {
        const nexts = successors.from(packed(design, state)).map((lane) => {
          const [step, found] = [successors.stepTo(lane), packed(design, state)];
          const { next } = plainStep(design, null, state, step);
          successors.read(lane, found);
          expect(found).toEqual(packed(design, next));
          expect(!step.clocks || allowsClocks(design, step.clocks)).toBe(true);
          return next;
        });
        expect(new Set(nexts.map((next) => packed(design, next).join())).size).toBe(nexts.length);
        state = random.pick(nexts);
      }
    }),
  );
});

test('a state is new only if a flip-flop sees something new', () => {
  const lines = ['INPUT(a)', 'OUTPUT(r)', 'p = DFF(a)', 'q = DFF(p)', 'r = DFF(a)'];
  const design = makeDesign(circuitFrom(lines.join('\n')));
  const views = new Views(design);
  const meet = (text) => views.meet(packed(design, text), null);
  expect(stateFlipFlops(design)).toHaveLength(3);
  // q sees p, and r sees neither.
  expect(['000', '111', '001', '010', '100', '011', 'X00'].map(meet)).toEqual([
    1,
    2,
    NOT_NEW,
    3,
    4,
    NOT_NEW,
    3,
  ]);
});

test('what it claims, the plain model confirms', () => {
  let detected = 0;
  fc.assert(
    fc.property(designs(), (design) => {
      const { steps, detections } = attackOn(design, [...collapsedFaults(design.circuit)]);
      expect(plainGrade(design, [...detections.keys()], steps)).toEqual([...detections.values()]);
      detected += detections.size;
    }),
    shareOfRuns(0.5),
  );
  expect(detected).toBeGreaterThan(50);
});

/** A counter that goes back to 0 unless two inputs spell a key that depends on it, beside data that it only stores. */
function lock(width) {
  const lines = ['INPUT(a)', 'INPUT(b)', 'INPUT(s0)', 'OUTPUT(open)', 'OUTPUT(s40)', `open = DFF(c${width})`];
  lines.push('x = XNOR(a, q0, q2)', 'y = XOR(b, q1, q3)', 'c0 = AND(x, y)');
  for (const bit of range(width)) {
    lines.push(`q${bit} = DFF(d${bit})`, `t${bit} = XOR(q${bit}, c${bit})`);
    lines.push(`d${bit} = AND(t${bit}, c0)`, `c${bit + 1} = AND(q${bit}, c${bit})`);
  }
  for (const stage of range(40)) lines.push(`s${stage + 1} = DFF(s${stage})`);
  return circuitFrom(lines.join('\n'));
}

test.each(['reset', 'resettable'])(
  'from %s it opens a lock that takes 512 right inputs in a row',
  (start) => {
    const design = makeDesign(lock(9), { start });
    const fault = faultNamed(design.circuit, 'c9 /0');
    const { steps } = attackOn(design, [fault]);
    expect(plainGrade(design, [fault], steps)).toEqual([512]);
    // The stored data are too much for the exact search.
    expect(attackOn(design, [fault], 'exact', 1e7).detections.size).toBe(0);
  },
);
