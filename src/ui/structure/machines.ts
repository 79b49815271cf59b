import type { Circuit } from '../../engine/circuit/circuit';
import type { Vertex } from '../../engine/measures/bound/condensed';
import { shortened } from '../kit/text';

/** "q0", or "q0 +3" for a vertex with more nets. */
export function vertexName(circuit: Circuit, { nets }: Pick<Vertex, 'nets'>): string {
  return shortened(circuit.names[nets[0]], 14) + (nets.length > 1 ? ` +${nets.length - 1}` : '');
}

/** The n of a bound of 3ⁿ, which is what colours and sorts submachines. */
export function exponentOf({ bound, nets }: Vertex): number {
  return bound > 1n ? nets.length : 0;
}

/** Some vertices of the condensed graph, pointed out by the term or finding with this id. */
export interface Highlight {
  readonly id: string;
  readonly vertices: readonly number[];
}

export type Toggle = (highlight: Highlight) => { 'aria-pressed': boolean; onClick: () => void };
