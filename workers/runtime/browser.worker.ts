import { expose } from 'comlink';
import { spawnThroughPage } from './browser-spawn';
import { Endpoint } from './endpoint';
import { withWasmType } from './wasm-type';

globalThis.fetch = withWasmType(fetch);

// A job's pool is more workers that run this same script.
const endpoint: Endpoint = new Endpoint(spawnThroughPage(self, (port) => expose(endpoint, port)));
expose(endpoint);
