// The service worker, which lets the page work offline. The build fills in RELEASE, PAGE and FILES.

declare const RELEASE: string;
/** The text of index.html. A fetched one could be a redirect, or the last release's from some cache on the way. */
declare const PAGE: string;
declare const FILES: readonly string[];

/** The little of a service worker's scope that is used here; its full types clash with the page's. */
interface Scope {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: ScopeEvent) => void): void;
}

interface ScopeEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as Scope;
const { scope } = worker.registration;
/** One host may have several copies of the page. */
const PREFIX = `faultlens ${scope} `;
const openCache = (): Promise<Cache> => caches.open(PREFIX + RELEASE);

const isAsset = (path: string): boolean => path.startsWith('assets/');

async function keepRelease(): Promise<void> {
  const cache = await openCache();
  await cache.addAll(FILES.map((path) => new Request(path, { cache: isAsset(path) ? 'default' : 'reload' })));
  await cache.put(
    'index.html',
    new Response(PAGE, { headers: { 'Content-Type': 'text/html; charset=utf-8' } }),
  );
}

worker.addEventListener('install', (event) => event.waitUntil(keepRelease()));

// A new release waits until the old one's tabs are closed, since they may still ask for its files.
worker.addEventListener('activate', (event) => {
  const isOld = (name: string): boolean => name.startsWith(PREFIX) && name !== PREFIX + RELEASE;
  const clearing = caches
    .keys()
    .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(clearing.then(() => worker.clients.claim()));
});

/** An asset's name changes with its content, so a kept one is always right. The rest is asked for first. */
async function answer(event: ScopeEvent, path: string): Promise<Response> {
  const [cache, key] = [await openCache(), scope + (path || 'index.html')];
  const kept = (): Promise<Response | undefined> => cache.match(key, { ignoreVary: true });
  const asset = isAsset(path) ? await kept() : undefined;
  if (asset) return asset;
  try {
    // The browser's own cache may hold the last release's page, whose assets are gone, so the host is asked.
    const response = await fetch(event.request, isAsset(path) ? undefined : { cache: 'no-cache' });
    if (response.status >= 500) return (await kept()) ?? response;
    // The kept page must stay the one that goes with the kept assets.
    const isPage = key.endsWith('/index.html');
    if (response.status === 200 && !isPage)
      event.waitUntil(cache.put(key, response.clone()).catch(() => undefined));
    return response;
  } catch {
    return (await kept()) ?? Response.error();
  }
}

worker.addEventListener('fetch', (event) => {
  const { url, method } = event.request;
  if (method === 'GET' && url.startsWith(scope))
    event.respondWith(answer(event, url.slice(scope.length).replace(/[?#].*/, '')));
});

export {};
