import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

const SUB_PATH = '/courses/vlsi/faultlens/';

/**
 * The production build at a sub-path of a plain static host. `stop` takes the host away.
 * A `habit`, which a test may set, is given each path and response first, and returns true if it has answered.
 */
export async function startHost() {
  const files = sirv('dist/page');
  const host = { url: '', habit: undefined, stop: () => server.close().closeAllConnections() };
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH))
      return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    request.url = request.url.slice(SUB_PATH.length - 1);
    if (!host.habit?.(request.url.slice(1), response)) files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  return host;
}
