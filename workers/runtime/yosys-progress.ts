// Yosys fetches its own files and tells nobody how far it is, so its worker's fetch counts the bytes.

import { isWasm } from './wasm-type';

const TOTAL_MB = 38;
let plainFetch: typeof fetch;
let bytes = 0;
let report: (text: string) => void;

async function countingFetch(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await plainFetch(...request);
  const count = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      const [before, after] = [bytes, (bytes += chunk.length)].map((each) => Math.floor(each / 1e6));
      if (after > before) report(`Loading Yosys, ${Math.min(after, TOTAL_MB)} of ${TOTAL_MB} MB`);
      stream.enqueue(chunk);
    },
    flush: () => void (isWasm(request[0]) && report('Synthesis with Yosys')),
  });
  return new Response(response.body?.pipeThrough(count), response);
}

export function watchYosysLoad(onProgress: (text: string) => void): void {
  report = onProgress;
  plainFetch ??= globalThis.fetch;
  globalThis.fetch = countingFetch;
  report(bytes === 0 ? 'Loading Yosys' : 'Synthesis with Yosys');
}
