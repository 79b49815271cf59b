import { largest } from '../support/lists';
import type { Circuit } from './circuit';

/** Nets that await evaluation. They come out lowest level first, each once however often it was added. */
export class LevelQueue {
  private readonly level: Int32Array;
  /** Each level is a linked list. */
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly queued: Uint8Array;
  private lowest = 0;
  private size = 0;

  constructor(circuit: Circuit, order: 'forward' | 'backward' = 'forward') {
    const depth = largest(circuit.level);
    this.level = order === 'forward' ? circuit.level : circuit.level.map((level) => depth - level);
    this.head = new Int32Array(depth + 1).fill(-1);
    this.next = new Int32Array(circuit.netCount);
    this.queued = new Uint8Array(circuit.netCount);
  }

  add(net: number): void {
    if (this.queued[net]) return;
    const level = this.level[net];
    this.queued[net] = 1;
    this.next[net] = this.head[level];
    this.head[level] = net;
    if (this.size++ === 0 || level < this.lowest) this.lowest = level;
  }

  /** The next net, or −1. */
  take(): number {
    if (this.size === 0) return -1;
    while (this.head[this.lowest] < 0) this.lowest++;
    const net = this.head[this.lowest];
    this.head[this.lowest] = this.next[net];
    this.queued[net] = 0;
    this.size--;
    return net;
  }
}
