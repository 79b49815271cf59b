/** In turns: what a search may spend before its first success, and what it can save up. */
const [FIRST_TURNS, MOST_TURNS] = [3, 12];

/** Lets a costly search go on through its targets for as long as it pays. */
export class Purse {
  private left: number;

  /** A `turn` is the limit on the work for one fault, and each fault that is settled earns the `reward`. */
  constructor(
    private readonly turn: number,
    private readonly reward = 2 * turn,
  ) {
    this.left = FIRST_TURNS * turn;
  }

  get isEmpty(): boolean {
    return this.left <= 0;
  }

  pay(work: number, hasSettled: boolean): void {
    this.left = Math.min(MOST_TURNS * this.turn, this.left - work + (hasSettled ? this.reward : 0));
  }
}
