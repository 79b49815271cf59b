import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Endpoint } from './endpoint';
import { nodeSpawn } from './node-spawn';

const spawn = nodeSpawn(new URL(/* @vite-ignore */ './worker.js', import.meta.url));
if (parentPort) expose(new Endpoint(spawn), nodeEndpoint(parentPort));
