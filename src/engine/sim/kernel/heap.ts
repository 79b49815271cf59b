const PAGE = 65536;

/** Flat memory with a bump allocator. `ints` is replaced when the memory grows. */
export class Heap {
  ints: Int32Array;
  /** The first free byte. Lowering it frees everything above. */
  top = 0;

  /** Without `memory`, which only the SIMD kernel needs, this works where WebAssembly is turned off. */
  constructor(readonly memory?: WebAssembly.Memory) {
    this.ints = new Int32Array(memory?.buffer ?? new ArrayBuffer(PAGE));
  }

  /** The address of `bytes` bytes, aligned for any word. They may hold anything. */
  allocate(bytes: number): number {
    const address = this.top;
    this.top = Math.ceil((address + bytes) / 16) * 16;
    if (this.top > this.ints.byteLength) this.grow(Math.ceil((1.5 * this.top - this.ints.byteLength) / PAGE));
    return address;
  }

  /** The address of a copy of `values`. */
  store(values: ArrayLike<number>): number {
    const address = this.allocate(4 * values.length);
    this.ints.set(values, address >> 2);
    return address;
  }

  private grow(pages: number): void {
    if (this.memory) {
      this.memory.grow(pages);
      this.ints = new Int32Array(this.memory.buffer);
    } else {
      const larger = new Int32Array(this.ints.length + (pages * PAGE) / 4);
      larger.set(this.ints);
      this.ints = larger;
    }
  }
}
