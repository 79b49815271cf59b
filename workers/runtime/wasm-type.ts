// Libraries compile WebAssembly as it arrives, which a browser refuses unless the host gives the right type. Many do not.

const WASM_TYPE = 'application/wasm';

export const isWasm = (request: RequestInfo | URL): boolean =>
  /\.wasm($|[?#])/.test(request instanceof Request ? request.url : String(request));

/** A fetch whose .wasm files always have their type. */
export function withWasmType(plainFetch: typeof fetch): typeof fetch {
  return async (request, options) => {
    const response = await plainFetch(request, options);
    if (!response.ok || !isWasm(request) || response.headers.get('Content-Type') === WASM_TYPE)
      return response;
    return new Response(response.body, { headers: { 'Content-Type': WASM_TYPE } });
  };
}
