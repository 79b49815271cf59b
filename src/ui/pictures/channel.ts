// Wires between two columns of a picture: each net gets a vertical trunk on a track of its own.

export interface Trunk {
  /** The heights at which wires join it from the left, and leave it to the right. */
  readonly left: number[];
  readonly right: number[];
}

/** Closer than this, two wires look like one. */
export const CLEARANCE = 4;

export function spanOf({ left, right }: Trunk): [top: number, bottom: number] {
  return [Math.min(...left, ...right), Math.max(...left, ...right)];
}

/** The crossings that it costs to put `a` left of `b`. Wires that would run along each other cost far more. */
function crossings(a: Trunk, b: Trunk): number {
  const within = (heights: readonly number[], [top, bottom]: [number, number]): number =>
    heights.filter((y) => y >= top && y <= bottom).length;
  const collide = a.right.some((y) => b.left.some((other) => Math.abs(y - other) < CLEARANCE));
  return within(a.right, spanOf(b)) + within(b.left, spanOf(a)) + (collide ? 100 : 0);
}

/** The track of each trunk, from 0 at the left. A straight wire needs none, and gets −1. */
export function tracksOf(trunks: readonly Trunk[]): number[] {
  const spans = trunks.map(spanOf);
  const meet = (a: number, b: number): boolean =>
    spans[a][0] < spans[b][1] + 2 * CLEARANCE && spans[b][0] < spans[a][1] + 2 * CLEARANCE;
  const waiting = new Set([...trunks.keys()].filter((index) => spans[index][0] < spans[index][1]));
  const regrets = trunks.map((a, index) =>
    trunks.map((b, other) => (meet(index, other) ? Math.max(0, crossings(a, b) - crossings(b, a)) : 0)),
  );
  const tracks = trunks.map(() => -1);
  while (waiting.size > 0) {
    let [next, least] = [-1, Infinity];
    for (const index of waiting) {
      let regret = 0;
      for (const other of waiting) regret += regrets[index][other];
      if (regret < least) [next, least] = [index, regret];
    }
    tracks[next] = 1 + Math.max(-1, ...tracks.filter((_, other) => meet(next, other)));
    waiting.delete(next);
  }
  return tracks;
}

/** The heights at which three or more wires meet on a trunk. */
export function junctionsOf(trunk: Trunk): number[] {
  const [top, bottom] = spanOf(trunk);
  const heights = [...trunk.left, ...trunk.right];
  return [...new Set(heights)].filter(
    (y) => heights.filter((other) => other === y).length + Number(y > top) + Number(y < bottom) > 2,
  );
}
