import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuits, sequences } from '../../../test/arbitraries';
import { plainResponses } from '../../../test/plain-model';
import { makeDesign } from './design';
import { collapsedFaults } from './faults';
import { withLineTied } from './simplify';

test('a circuit with a line tied behaves as it did with that fault', () => {
  const fromReset = (circuit) => makeDesign(circuit, { start: 'reset' });
  const cases = circuits({ tidy: true }).chain((circuit) =>
    fc.tuple(fc.constant(circuit), sequences(fromReset(circuit), 8, '01')),
  );
  fc.assert(
    fc.property(cases, ([circuit, steps]) => {
      const inputs = steps.map((step) => ({ inputs: step.inputs }));
      for (const fault of collapsedFaults(circuit)) {
        expect(plainResponses(fromReset(withLineTied(circuit, fault)), null, inputs)).toEqual(
          plainResponses(fromReset(circuit), fault, inputs),
        );
      }
    }),
  );
});
