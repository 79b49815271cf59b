import { expect, test, vi } from 'vitest';
import { browserSpawn, spawnThroughPage } from './browser-spawn';

/** A page whose workers are ends of channels, each with the other end as its `scope`. */
function fakePage() {
  const workers = [];
  const spawn = browserSpawn(() => {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { scope: port2, terminate: vi.fn(() => port1.close()) });
    workers.push(worker);
    return worker;
  });
  const onCrash = vi.fn();
  const coordinator = spawn(onCrash);
  return { workers, coordinator, onCrash, hire: spawnThroughPage(workers[0].scope, () => undefined) };
}

test('the page starts a worker’s helper, which hears what was sent before it started', async () => {
  const { workers, coordinator, hire } = fakePage();
  hire(vi.fn()).port.postMessage('early');
  await expect.poll(() => workers.length).toBe(2);
  const served = await new Promise((resolve) => spawnThroughPage(workers[1].scope, resolve));
  expect(await new Promise((resolve) => (served.onmessage = ({ data }) => resolve(data)))).toBe('early');
  served.close();
  coordinator.terminate();
});

test('a helper ends when it is dismissed, or with the worker that hired it', async () => {
  const { workers, coordinator, hire } = fakePage();
  const [first] = [hire(vi.fn()), hire(vi.fn())];
  const ended = () => workers.map(({ terminate }) => terminate.mock.calls.length);
  first.terminate();
  await expect.poll(ended).toEqual([0, 1, 0]);
  coordinator.terminate();
  expect(ended()).toEqual([1, 1, 1]);
});

test('a helper’s crash is told to its own caller alone', async () => {
  const { workers, coordinator, onCrash, hire } = fakePage();
  const [spared, hit] = [vi.fn(), vi.fn()];
  for (const handler of [spared, hit]) hire(handler);
  await expect.poll(() => workers.length).toBe(3);
  workers[2].dispatchEvent(Object.assign(new Event('error'), { message: 'on purpose' }));
  await expect.poll(() => hit.mock.calls).toEqual([[new Error('on purpose')]]);
  expect([spared.mock.calls, onCrash.mock.calls]).toEqual([[], []]);
  coordinator.terminate();
});
