import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Endpoint } from './endpoint';
import { nodeSpawn } from './node-spawn';

if (parentPort) expose(new Endpoint(nodeSpawn(new URL(import.meta.url))), nodeEndpoint(parentPort));
