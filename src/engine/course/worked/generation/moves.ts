// A student's moves as text: "a=1; b=0 c=1; back".

import type { Circuit } from '../../../circuit/circuit';
import type { Cube } from './board';

export const BACKTRACK = 'back';

export const splitMoves = (text: string): string[] => text.split('; ').filter((move) => move.trim() !== '');

export const joinMoves = (moves: readonly string[]): string => moves.join('; ');

export const moveText = ({ names }: Circuit, cube: Cube): string =>
  cube.map(({ net, bit }) => `${names[net]}=${bit}`).join(' ');

/** One move as it was typed, without the spaces and commas that a writer may put in. */
export function tidyMove(typed: string): string {
  return typed
    .replace(/\s*=\s*/g, '=')
    .replace(/(=\S+?)[,;]+\s*/g, '$1 ')
    .replace(/[\s;]+/g, ' ')
    .trim();
}
