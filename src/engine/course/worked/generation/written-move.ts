// A move as a student writes it: the values that it decides, and any D or D̄ that it claims will follow.

import { D, D_BAR, UNKNOWN, valueName } from '../../../atpg/podem/values';
import { STEM } from '../../../circuit/circuit';
import { linesNamed } from '../../../circuit/fault-names';
import { quoted } from '../../../circuit/problems';
import { capitalised } from '../../../support/words';
import type { End } from '../logic';
import type { Algorithm, Move } from './algorithm';
import type { Board, Cube, Setting } from './board';

interface Claim {
  readonly name: string;
  readonly line: End;
  readonly value: number;
}

/** A branch stands for its stem. Returns why, if the text is no move. */
export function readMove(board: Board, text: string): { cube: Cube; claims: Claim[] } | string {
  const [{ site }, cube, claims] = [board, [] as Setting[], [] as Claim[]];
  for (const word of text.split(' ')) {
    const [, name, value] = /^(.+)=([01]|D(?:['’]|\u0304)?|X)$/i.exec(word) ?? [];
    if (!name) return `Cannot read ${quoted(word)}. Write a line and its value, as in a=1 or b=D'.`;
    const named = linesNamed(board.circuit, name);
    if (typeof named === 'string') return `${capitalised(named)}.`;
    if (value.toUpperCase() === 'X') continue;
    const [{ net, pins }, isEffect] = [named, !'01'.includes(value)];
    const bit = isEffect ? Number(value.length === 1) : Number(value);
    if (isEffect) {
      if (net !== site.net && !board.isAfterFault[net])
        return `The fault cannot reach ${name}, so it is never D or D̄.`;
      // The picture has no room for a branch's value, so a faulty branch may go by its stem's name.
      const pin = net === site.net && pins[0] === STEM ? site.pin : pins[0];
      claims.push({ name, line: { net, pin }, value: bit ? D : D_BAR });
      if (net !== site.net || !board.isOpen(net)) continue;
    }
    if (!board.isOpen(net)) {
      const present = valueName(board.valueAt({ net, pin: pins[0] }));
      if (present !== value) return `${name} is already ${present}.`;
    } else if (cube.some((other) => other.net === net && other.bit !== bit))
      return `${name} is given both values.`;
    else if (!cube.some((other) => other.net === net)) cube.push({ net, bit });
  }
  return cube.length > 0 ? { cube, claims } : 'That assigns nothing new. Give a 0 or 1 to a line that is X.';
}

/** Tries the move, and leaves the board as it was. */
export function whyNotAsClaimed(
  board: Board,
  algorithm: Algorithm,
  move: Move,
  claims: readonly Claim[],
): string | undefined {
  if (claims.length === 0) return undefined;
  const undo = board.saved();
  board.implied = [];
  for (const setting of move.assigned) board.assign(setting);
  algorithm.imply(board);
  // A conflict cuts the implications short.
  const wrong = claims
    .map((claim) => ({ ...claim, found: board.valueAt(claim.line) }))
    .find(({ value, found }) => found !== value && (found !== UNKNOWN || board.conflict < 0));
  undo();
  return (
    wrong && `That move leaves ${wrong.name} at ${valueName(wrong.found)}, not ${valueName(wrong.value)}.`
  );
}
