// The page starts every worker, a job's helpers too: in Firefox, one that a worker starts sometimes never runs.

import type { Spawn } from './spawn';

/** To the page. `hire` comes with the port that the helper is to serve. */
type Request = { readonly hire: number } | { readonly dismiss: number };
/** From the page. `serve` comes with that port. */
type Notice = { readonly serve: true } | { readonly crashed: number; readonly cause: string };

/** A worker's line to the page. It is shared with comlink, which ignores these messages. */
interface Line {
  postMessage(request: Request, options?: StructuredSerializeOptions): void;
  addEventListener(type: 'message', listener: (event: MessageEvent<Notice>) => void): void;
}

/** For the page. Ending a worker ends its helpers. */
export function browserSpawn(create: () => Worker): Spawn {
  const spawn = (onCrash: (error: Error) => void): { port: Worker; terminate(): void } => {
    const worker = create();
    const helpers = new Map<number, { terminate(): void }>();
    worker.addEventListener('error', (event) =>
      onCrash(new Error(event.message || 'it could not be started')),
    );
    worker.addEventListener('message', ({ data, ports }: MessageEvent<Request>) => {
      if ('hire' in data) {
        const helper = spawn(({ message }) =>
          worker.postMessage({ crashed: data.hire, cause: message } satisfies Notice),
        );
        helper.port.postMessage({ serve: true } satisfies Notice, [...ports]);
        helpers.set(data.hire, helper);
      } else if ('dismiss' in data) {
        helpers.get(data.dismiss)?.terminate();
        helpers.delete(data.dismiss);
      }
    });
    const terminate = (): void => {
      for (const each of [worker, ...helpers.values()]) each.terminate();
    };
    return { port: worker, terminate };
  };
  return spawn;
}

/** For a worker. `serve` is called if this worker is another's helper. */
export function spawnThroughPage(page: Line, serve: (port: MessagePort) => void): Spawn {
  const crashHandlers = new Map<number, (error: Error) => void>();
  let hired = 0;
  page.addEventListener('message', ({ data, ports }) => {
    if ('serve' in data) serve(ports[0]);
    else if ('crashed' in data) crashHandlers.get(data.crashed)?.(new Error(data.cause));
  });
  return (onCrash) => {
    const [helper, { port1, port2 }] = [++hired, new MessageChannel()];
    crashHandlers.set(helper, onCrash);
    page.postMessage({ hire: helper }, { transfer: [port2] });
    const terminate = (): void => {
      crashHandlers.delete(helper);
      port1.close();
      page.postMessage({ dismiss: helper });
    };
    return { port: port1, terminate };
  };
}
