// One of the processors that share a formula's search. No one schedules them, and they share only messages,
// which may arrive in any order. The same class runs on real workers and on virtual ones.
//
// Finding an idle peer: each idle peer has one token in the network. Tokens wander until they meet a busy peer,
// which spends one on every hand-over and passes half of the rest along with the work.
//
// Knowing that all are done: the whole space is worth a credit of 1, and every hand-over halves the giver's.
// The credit of an exhausted subspace goes back to peer 0. Only when it sums to 1 is there no solution, so a lost
// peer or message can never produce that verdict.

import { range } from '../../support/lists';
import { Random } from '../../support/random';
import { not } from '../cnf';
import type { ImplicationGraph } from './implications';
import { Search, type ChoicePoint } from './search';

export interface Sharing {
  readonly processors: number;
  /** Which choice point a busy peer gives away; `static` deals the space out once, at the start. */
  readonly splitting: ChoicePoint | 'static';
  /** The paper's two thresholds: steps of own work between splits, and variables left below the choice point. */
  readonly stepsBetweenSplits: number;
  readonly fewestVariables: number;
  /** In steps, for each ordering. */
  readonly timeOut: number;
}

export type Verdict = 'solved' | 'unsatisfiable' | 'timed out';

/** A credit of k is worth 2⁻ᵏ. `time` is the sender's clock. */
export type Message = { readonly from: number; readonly time: number } & (
  | {
      readonly type: 'work';
      readonly prefix: readonly number[];
      readonly credit: number;
      readonly tokens: readonly number[];
    }
  | { readonly type: 'idle'; readonly tokens: readonly number[] }
  | { readonly type: 'done'; readonly credit: number }
  | { readonly type: 'stop'; readonly verdict: Verdict }
);

type Content = Message extends infer Each
  ? Each extends Message
    ? Omit<Each, 'from' | 'time'>
    : never
  : never;

/** A stretch of work on one subspace. Times are in steps. */
export interface Span {
  readonly prefix: readonly number[];
  /** Who handed it over and when; absent for a first share. */
  readonly handOver?: { readonly from: number; readonly time: number };
  readonly start: number;
  end: number;
}

export interface PeerReport {
  /** Set if this peer was the one to reach it. */
  verdict?: Verdict;
  model?: Uint8Array;
  solutionPath?: readonly number[];
  /** The peer's clock when it stopped. */
  time: number;
  readonly spans: Span[];
  /** The first few. */
  readonly deadEnds: number[][];
  readonly sent: Record<Message['type'], number>;
}

/** What a message takes to arrive, in steps. */
export const LATENCY = 20;
/** Steps between two chances to hand work over. */
export const QUANTUM = 100;

export class Peer {
  readonly report: PeerReport = {
    time: 0,
    spans: [],
    deadEnds: [],
    sent: { work: 0, idle: 0, done: 0, stop: 0 },
  };
  isStopped = false;
  private readonly search: Search;
  private readonly random: Random;
  /** The credit of the subspace in hand, or null when idle. */
  private credit: number | null = null;
  private readonly staticShares: number[][] = [];
  private tokens: number[] = [];
  private lastSplit = 0;
  /** At peer 0: the credit that has come back, as the positions of the ones in a binary fraction. */
  private readonly returned = new Set<number>();

  constructor(
    private readonly id: number,
    graph: ImplicationGraph,
    order: Int32Array,
    private readonly sharing: Sharing,
    private readonly post: (to: number, message: Message) => void,
    mostDeadEnds = 0,
  ) {
    this.search = new Search(graph, order);
    this.random = new Random(1, id);
    const { processors, splitting } = sharing;
    if (splitting === 'static') {
      this.search.begin([]);
      const literals = this.search.nextChoices(Math.ceil(Math.log2(processors)));
      for (let share = id; share < 2 ** literals.length; share += processors) {
        this.staticShares.push(literals.map((literal, bit) => ((share >> bit) & 1 ? not(literal) : literal)));
      }
    }
    const logDeadEnd = (path: number[]): void => {
      if (this.report.deadEnds.push(path) >= mostDeadEnds) this.search.onDeadEnd = undefined;
    };
    if (mostDeadEnds > 0) this.search.onDeadEnd = logDeadEnd;
    if (splitting === 'static') this.takeStaticShare();
    else if (id === 0) {
      this.tokens = range(processors).slice(1);
      this.take([], 0);
    }
  }

  get isBusy(): boolean {
    return this.credit !== null && !this.isStopped;
  }

  /** Searches for about `steps`, then hands over work if it can. Needs isBusy. */
  work(steps: number): void {
    const before = this.search.steps;
    const state = this.search.run(before + steps);
    this.spend(before);
    if (state === 'solved') {
      this.report.model = this.search.model();
      this.report.solutionPath = this.search.path();
      this.stopEveryone('solved');
    } else if (state === 'exhausted') this.finishSubspace();
    else this.offerWork();
    if (this.isBusy && this.report.time >= this.sharing.timeOut) this.stopEveryone('timed out');
  }

  receive(message: Message): void {
    if (this.isStopped) return;
    // An idle peer's clock catches up with the sender's; a busy one's runs on its own work.
    if (!this.isBusy) this.report.time = Math.max(this.report.time, message.time + LATENCY);
    if (message.type === 'stop') this.isStopped = true;
    else if (message.type === 'done') this.collect(message.credit);
    else {
      if (message.type === 'work')
        this.take(message.prefix, message.credit, { from: message.from, time: message.time });
      this.tokens.push(...message.tokens);
      if (!this.isBusy) this.passTokensOn();
    }
  }

  private take(prefix: readonly number[], credit: number, handOver?: Span['handOver']): void {
    this.credit = credit;
    this.report.spans.push({ prefix, handOver, start: this.report.time, end: this.report.time });
    const before = this.search.steps;
    this.search.begin(prefix);
    this.spend(before);
    this.lastSplit = this.search.steps;
  }

  private takeStaticShare(): void {
    const share = this.staticShares.shift();
    if (share) this.take(share, share.length);
  }

  private offerWork(): void {
    const { splitting, stepsBetweenSplits, fewestVariables } = this.sharing;
    if (
      splitting === 'static' ||
      this.tokens.length === 0 ||
      this.search.steps - this.lastSplit < stepsBetweenSplits
    )
      return;
    const prefix = this.search.split(splitting, fewestVariables);
    if (!prefix || this.credit === null) return;
    const [to, ...tokens] = this.tokens.splice(0, Math.ceil(this.tokens.length / 2));
    this.lastSplit = this.search.steps;
    this.send(to, { type: 'work', prefix, credit: ++this.credit, tokens });
  }

  private finishSubspace(): void {
    const credit = this.credit ?? 0;
    this.credit = null;
    if (this.id === 0) this.collect(credit);
    else this.send(0, { type: 'done', credit });
    if (this.isStopped) return;
    if (this.sharing.splitting === 'static') return this.takeStaticShare();
    this.tokens.push(this.id);
    // Whoever gave this work is the likeliest to have more.
    this.passTokensOn(this.report.spans.at(-1)?.handOver?.from);
  }

  private passTokensOn(
    to = (this.id + 1 + this.random.below(this.sharing.processors - 1)) % this.sharing.processors,
  ): void {
    this.send(to, { type: 'idle', tokens: this.tokens.splice(0) });
  }

  private collect(credit: number): void {
    let position = credit;
    while (this.returned.delete(position)) position--;
    this.returned.add(position);
    if (position === 0) this.stopEveryone('unsatisfiable');
  }

  private stopEveryone(verdict: Verdict): void {
    this.report.verdict = verdict;
    this.isStopped = true;
    for (const peer of range(this.sharing.processors))
      if (peer !== this.id) this.send(peer, { type: 'stop', verdict });
  }

  private send(to: number, content: Content): void {
    this.report.sent[content.type]++;
    this.post(to, { ...content, from: this.id, time: this.report.time });
  }

  /** Moves the clock, and the end of the current span, by the steps since `before`. */
  private spend(before: number): void {
    this.report.time += this.search.steps - before;
    this.report.spans[this.report.spans.length - 1].end = this.report.time;
  }
}
