import { firstGate, type Circuit } from '../../../engine/circuit/circuit';
import type { AllTests } from '../../../engine/course/worked/all-tests';
import { counted, roughly } from '../../../engine/support/words';

/** A share is a double, which holds this many bits of a count. */
const EXACT_BITS = 52;

/** How many vectors a share of all is. */
export function vectorCount(circuit: Circuit, share: number): string {
  const bits = firstGate(circuit);
  const kept = Math.min(bits, EXACT_BITS - Math.floor(Math.log2(share || 1)), 1000);
  return roughly(BigInt(Math.round(share * 2 ** kept)) << BigInt(bits - kept));
}

const percentage = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

export function shareText(circuit: Circuit, share: number): string {
  return firstGate(circuit) <= 16
    ? `${vectorCount(circuit, share)} · ${percentage(share)}`
    : percentage(share);
}

export function testsText(circuit: Circuit, { shares, cubes, listedShare }: AllTests): string {
  if (cubes.length === 0) {
    const reason =
      shares.exciting === 0
        ? 'No vector excites it'
        : shares.propagating === 0
          ? 'No vector propagates its line'
          : 'The vectors that excite it never propagate it';
    return `${reason}, so it has no test: it is redundant.`;
  }
  const count = vectorCount(circuit, shares.detecting);
  const opening = `It has ${count} ${count === '1' ? 'test' : 'tests'}`;
  return listedShare === 1
    ? `${opening}, in ${counted(cubes.length, 'cube')}. No cube can lose a value, and none is spare.`
    : `${opening}, in too many cubes to list. These ${cubes.length} hold ${percentage(listedShare)} of them.`;
}
