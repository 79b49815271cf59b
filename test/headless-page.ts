// The page's state layer without a browser: storage in memory, workers in this thread, and loads that can be cut off.

import { readFileSync } from 'node:fs';
import { MessageChannel } from 'node:worker_threads';
import { expose } from 'comlink';
import * as fakeDatabase from 'fake-indexeddb';
import { vi } from 'vitest';
import { Endpoint } from '../workers/runtime/endpoint';

const { setTimeout: realTimeout, clearTimeout: realClear } = globalThis;
/** The page's pauses are for people. */
const HASTE = 100;
const LONGEST_AWAITED_MS = 1000;

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** One tab of a browser that has never seen the page. */
export function newTab() {
  const location = { href: 'http://127.0.0.1/', hash: '' };
  const history = {
    state: null,
    replaceState: (state, _, hash = location.hash) => void ([history.state, location.hash] = [state, hash]),
    pushState: (...entry) => history.replaceState(...entry),
  };
  const globals = {
    ...Object.fromEntries(Object.entries(fakeDatabase).filter(([name]) => name.startsWith('IDB'))),
    ...{ indexedDB: new fakeDatabase.IDBFactory(), location, history, window: globalThis },
    ...{ localStorage: memoryStorage(), sessionStorage: memoryStorage() },
    navigator: { hardwareConcurrency: 1 },
    matchMedia: () => ({ matches: false }),
    fetch: async (path) => new Response(readFileSync(`public/${path}`)),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  let leave = async () => {};
  return {
    /** Loads the page again, or with a `link` goes there. What was under way is cut off, as in a browser. */
    async load(link?: string) {
      await leave();
      if (link) history.replaceState(null, '', link.slice(link.indexOf('#')));
      const page = await loadPage();
      leave = page.leave;
      return page;
    },
    async close() {
      await leave();
      vi.doUnmock('../workers/runtime/browser');
      vi.unstubAllGlobals();
      vi.resetModules();
    },
  };
}

async function loadPage() {
  const [events, ports, timers] = [new EventTarget(), [], new Map()];
  let isGone = false;
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  vi.stubGlobal('setTimeout', (run, ms = 0) => {
    const timer = realTimeout(() => (timers.delete(timer), run()), ms > LONGEST_AWAITED_MS ? ms : ms / HASTE);
    timers.set(timer, ms);
    return timer;
  });
  vi.stubGlobal('clearTimeout', (timer) => (timers.delete(timer), realClear(timer)));
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    expose(new Endpoint(spawn), port2);
    ports.push(port1);
    if (isGone) port1.close();
    return { port: port1, terminate: () => port1.close() };
  };
  vi.resetModules();
  vi.doMock('../workers/runtime/browser', async () => {
    const { EngineWorker } = await import('../workers/runtime/engine-worker');
    return { newEngineWorker: () => new EngineWorker(spawn) };
  });
  const state = {};
  for (const path of [
    ...['start', 'workspace/activity', 'workspace/address', 'workspace/jobs', 'project/document'],
    ...['project/editing', 'project/opening', 'project/project', 'project/saving', 'features/generation'],
    ...[
      'features/grading',
      'features/lesson-pages',
      'features/lesson-work',
      'features/lessons',
      'features/try-it',
    ],
  ])
    Object.assign(state, await import(/* @vite-ignore */ `../src/state/${path}.ts`));

  const turn = () => new Promise((resume) => setImmediate(resume));
  const settled = async () => {
    for (let quiet = 0; quiet < 5; quiet++) {
      await turn();
      const isBusy =
        state.useActivity.getState().activities.length > 0 ||
        state.useJobs.getState().records.some(({ status }) => status !== 'done') ||
        [...timers.values()].some((ms) => ms <= LONGEST_AWAITED_MS);
      if (isBusy) quiet = 0;
    }
  };
  const leave = async () => {
    events.dispatchEvent(new Event('pagehide'));
    isGone = true;
    for (const port of ports) port.close();
    // A write that has begun may still get through, but nothing follows it.
    vi.stubGlobal('setTimeout', () => 0);
    for (const timer of timers.keys()) realClear(timer);
    for (let turns = 0; turns < 40; turns++) await turn();
    vi.stubGlobal('setTimeout', realTimeout);
  };
  await state.start();
  await settled();
  return { ...state, settled, leave };
}
