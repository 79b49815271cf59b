// Serial fault simulation: the good circuit once, and then the whole circuit again for each fault.

import { faultsOn, gateCount, simulate, type Line, type Outcome } from './lines';

export function simulateSerially(lines: readonly Line[], vector: string): Outcome {
  const [good, faults] = [simulate(lines, vector), faultsOn(lines)];
  const detected = faults.filter((fault) =>
    simulate(lines, vector, fault).some((value, line) => lines[line].isEnd && value !== good[line]),
  );
  return { detected, work: (1 + faults.length) * gateCount(lines) };
}
