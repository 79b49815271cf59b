// Results are stored under a key made of everything that they depend on, so none can outlive its inputs.

import { planOf, type Design } from '../../engine/circuit/design';
import { memo } from '../../engine/support/memo';

let lastIdentity = 0;

/** A number that stands for one immutable object. */
export const identityOf = memo<object, number>(() => ++lastIdentity);

export const designKey = memo(
  (design: Design): string => `${identityOf(design.circuit)} ${JSON.stringify(planOf(design))}`,
);

/** Arrays can be huge, so they count by identity and callers keep them stable. */
export function valuesKey(values: readonly unknown[]): string {
  return JSON.stringify(
    values.map((value) => (Array.isArray(value) && value.length > 0 ? `#${identityOf(value)}` : value)),
  );
}
