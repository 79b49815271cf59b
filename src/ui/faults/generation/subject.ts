import type { Circuit } from '../../../engine/circuit/circuit';
import type { Fault } from '../../../engine/circuit/faults';
import type { AlgorithmName } from '../../../engine/formats/documents/worked-place';

/** What a search is of. */
export interface Subject {
  readonly circuit: Circuit;
  readonly fault: Fault;
  readonly name: AlgorithmName;
}
