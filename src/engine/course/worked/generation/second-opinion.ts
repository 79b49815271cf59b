// What the production solver says of a fault that a teaching search has given up on.

import { findTestBySat } from '../../../atpg/sat/search';
import type { Circuit } from '../../../circuit/circuit';
import { fullScan } from '../../../circuit/design';
import type { Fault } from '../../../circuit/faults';
import { grade, UNDETECTED } from '../../../sim/fault-simulator';
import { startSnapshot } from '../../../sim/snapshot';
import type { Search } from './log';

const LIMITS = { conflicts: 10_000, frames: 1 };

export function secondOpinion(circuit: Circuit, fault: Fault): Search['secondOpinion'] {
  const design = fullScan(circuit);
  const found = findTestBySat(design, fault, startSnapshot(design), LIMITS);
  if (typeof found === 'string') return found === 'none' ? 'untestable' : undefined;
  return grade(design, [fault], found)[0] === UNDETECTED ? undefined : 'test';
}
