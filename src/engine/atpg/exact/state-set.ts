import { withRoom } from '../../support/arrays';

/** A set of keys of `width` integers each, numbered in the order in which they were added. */
export class StateSet {
  size = 0;
  /** Key i starts at i × width. */
  keys = new Int32Array(0);
  /** Open addressing; a slot holds a key's number plus 1. */
  private slots = new Int32Array(256);

  constructor(readonly width: number) {}

  /** Returns whether the key is new. */
  add(key: Int32Array): boolean {
    const slot = this.slotFor(key, 0);
    if (this.slots[slot] !== 0) return false;
    this.keys = withRoom(this.keys, (this.size + 1) * this.width);
    for (let word = 0; word < this.width; word++) this.keys[this.size * this.width + word] = key[word];
    this.slots[slot] = ++this.size;
    if (2 * this.size > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      for (let index = 0; index < this.size; index++)
        this.slots[this.slotFor(this.keys, index * this.width)] = index + 1;
    }
    return true;
  }

  private slotFor(source: Int32Array, start: number): number {
    const { width, slots, keys } = this;
    let hash = 0;
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ source[start + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      let word = 0;
      while (word < width && keys[(slots[slot] - 1) * width + word] === source[start + word]) word++;
      if (word === width) return slot;
    }
  }
}
