// The faults that a MISR hides: their responses are wrong, and their signature is right.

import { UNDETECTED } from '../../sim/fault-simulator';
import { unattended, type Job } from '../../support/job';
import { range, split } from '../../support/lists';
import { primitiveExponents } from './notation';
import { Register } from './register';
import { faultsOf, firstDetections, type Listed } from './running';
import { signatureErrors } from './signatures';
import type { Wiring } from './wiring';

/** The degrees of the primitive MISRs that are run beside the chosen one. Together they fill two integers. */
const LADDER = [2, 3, 4, 5, 6, 8, 10, 12, 14];
const FAULTS_AT_ONCE = 4096;

export interface Aliasing {
  /** Detected faults: those whose signatures have been worked out, and all. */
  readonly checked: number;
  readonly detected: number;
  /** Places in the list of faults. */
  readonly aliased: readonly number[];
  /** By place: the faulty signature plus the golden one. */
  readonly errors: BigUint64Array;
  /** How many faults would alias in shorter MISRs with the same kind of feedback. */
  readonly ladder: readonly { readonly degree: number; readonly aliased: number }[];
}

/** For each fault, its error in the chosen MISR and then in those of the ladder. */
export function errorsWithLadder(wiring: Wiring, faults: Int32Array, withLadder: boolean): bigint[][] {
  const feedback = wiring.misr.isInternal ? 'internal' : 'external';
  const ladder = LADDER.map((degree) => new Register({ exponents: primitiveExponents(degree), feedback }));
  return signatureErrors(wiring, faults, [wiring.misr, ...(withLadder ? ladder : [])]);
}

export interface AliasingCrew {
  readonly size: number;
  /** As errorsWithLadder(), anywhere. Null means that the job was cancelled first. */
  errors(faults: Int32Array): Promise<bigint[][] | null>;
}

/** A class that a test point has cut in two aliases if either half does. */
export async function findAliasing(
  wiring: Wiring,
  listed: Listed,
  crew: AliasingCrew,
  job: Job<Aliasing> = unattended,
): Promise<Aliasing> {
  const [{ own, faults, ownerOf }, detectedAt] = [faultsOf(wiring, listed), firstDetections(wiring, listed)];
  const pieces = range(faults.length).filter((piece) => detectedAt[ownerOf[piece]] !== UNDETECTED);
  const detected = pieces.filter((piece) => piece < own.length).length;
  const errors = new BigUint64Array(own.length);
  const aliasedIn: Set<number>[] = [new Set()];
  let checked = 0;
  const soFar = (): Aliasing => ({
    ...{ checked, detected, errors, aliased: [...aliasedIn[0]].sort((a, b) => a - b) },
    ladder: aliasedIn.slice(1).map(({ size }, rung) => ({ degree: LADDER[rung], aliased: size })),
  });

  const rounds = Math.ceil(pieces.length / (FAULTS_AT_ONCE * crew.size));
  const checkBatch = async (batch: number[]): Promise<void> => {
    const results = await crew.errors(Int32Array.from(batch, (piece) => faults[piece]));
    results?.forEach((ofRegisters, index) => {
      const piece = batch[index];
      if (piece < own.length) [errors[piece], checked] = [ofRegisters[0], checked + 1];
      ofRegisters.forEach((error, register) => {
        aliasedIn[register] ??= new Set();
        if (error === 0n) aliasedIn[register].add(ownerOf[piece]);
      });
    });
    job.report(soFar());
  };
  await Promise.all(split(pieces, rounds * crew.size).map(checkBatch));
  return soFar();
}
