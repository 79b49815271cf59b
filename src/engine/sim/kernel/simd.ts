import { Heap } from './heap';
import type { Kernel, KernelKind, StretchKernel } from './kernel';
import { SIMD_BINARY } from './simd.generated';

interface Exports extends Kernel, StretchKernel {
  configure(...values: number[]): void;
}

/** The kernel compiled from simd.as.ts, or null where WebAssembly or its SIMD is unavailable. */
export function loadSimdKernel(): KernelKind | null {
  let module: WebAssembly.Module;
  try {
    module = new WebAssembly.Module(SIMD_BINARY);
  } catch {
    return null;
  }
  return {
    width: 4,
    makeHeap: () => new Heap(new WebAssembly.Memory({ initial: 1 })),
    start(heap, at) {
      const imports = {
        env: { memory: heap.memory as WebAssembly.Memory },
        'simd.as': { allocate: (bytes: number) => heap.allocate(bytes) },
      };
      const kernel = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
      kernel.configure(
        ...[at.nodes, at.clocks, at.pending, at.touched],
        ...[at.nodeCount, at.firstState, at.firstNextState, at.firstObserved],
      );
      return { ...kernel, stretches: kernel };
    },
  };
}
