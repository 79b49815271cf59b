import { withRoom } from '../support/arrays';

const DECAY = 0.95;

/** Variables by how often they took part in recent conflicts (VSIDS), in a binary heap. */
export class VariableOrder {
  private activity = new Float64Array(0);
  private heap = new Int32Array(0);
  /** Each variable's index in the heap, or −1. */
  private place = new Int32Array(0);
  private size = 0;
  private increment = 1;
  private count = 0;

  clear(): void {
    this.size = this.count = 0;
    this.increment = 1;
  }

  addVariable(): void {
    const variable = this.count++;
    if (this.count > this.heap.length) {
      this.activity = withRoom(this.activity, this.count);
      this.heap = withRoom(this.heap, this.count);
      this.place = withRoom(this.place, this.count);
    }
    this.activity[variable] = 0;
    this.place[variable] = -1;
    this.insert(variable);
  }

  insert(variable: number): void {
    if (this.place[variable] < 0) this.raise(variable, this.size++);
  }

  precedes(variable: number, other: number): boolean {
    return this.activity[variable] > this.activity[other];
  }

  bump(variable: number): void {
    this.activity[variable] += this.increment;
    if (this.place[variable] >= 0) this.raise(variable, this.place[variable]);
  }

  /** Growing the increment ages all activities at once. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < 1e100) return;
    for (let variable = 0; variable < this.count; variable++) this.activity[variable] *= 1e-100;
    this.increment *= 1e-100;
  }

  /** Removes and returns the most active variable, or −1. */
  take(): number {
    if (this.size === 0) return -1;
    const { heap, place, activity } = this;
    const top = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      place[(heap[at] = heap[child])] = at;
      at = child;
    }
    place[(heap[at] = last)] = at;
    place[top] = -1;
    return top;
  }

  private raise(variable: number, from: number): void {
    const { heap, place, activity } = this;
    let at = from;
    for (
      let parent = (at - 1) >> 1;
      at > 0 && activity[heap[parent]] < activity[variable];
      parent = (at - 1) >> 1
    ) {
      place[(heap[at] = heap[parent])] = at;
      at = parent;
    }
    place[(heap[at] = variable)] = at;
  }
}
