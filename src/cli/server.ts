import { readFileSync, statSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { relative, sep } from 'node:path';
import sirv from 'sirv';
import { isCircuitFileName } from '../engine/formats/files/kinds';
import { filesUnder } from './files';

const LIBRARY_INDEX = '/library.json';
const LIBRARY_FILES = '/library/';

/** The netlists under `folder`, by their path in a URL. */
function listCircuits(folder: string): [string, string][] {
  return filesUnder(folder)
    .filter(isCircuitFileName)
    .map((path) => [relative(folder, path).replaceAll(sep, '/'), path]);
}

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response
    .writeHead(status, {
      'Content-Type': type,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    })
    .end(body);
}

/** Serves the built page, and the netlists in `circuitsFolder` as its library. */
export function pageServer(pageFolder: string, circuitsFolder?: string): Server {
  const servePage = sirv(pageFolder, { etag: true });
  return createServer((request, response) => {
    const refuse = (status: number, text: string): void => send(response, status, 'text/plain', text);
    // A foreign site whose name resolves to loopback must not read the library.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ''))
      return refuse(403, 'Forbidden');
    try {
      const path = decodeURIComponent((request.url ?? '/').split('?')[0]);
      if (!circuitsFolder || (path !== LIBRARY_INDEX && !path.startsWith(LIBRARY_FILES))) {
        return servePage(request, response, () => refuse(404, 'Not found'));
      }
      const circuits = new Map(listCircuits(circuitsFolder));
      if (path === LIBRARY_INDEX) {
        const entries = [...circuits].map(([name, file]) => ({ path: name, bytes: statSync(file).size }));
        return send(response, 200, 'application/json', JSON.stringify({ version: 1, circuits: entries }));
      }
      const file = circuits.get(path.slice(LIBRARY_FILES.length));
      return file ? send(response, 200, 'text/plain', readFileSync(file)) : refuse(404, 'Not found');
    } catch (error) {
      return error instanceof URIError
        ? refuse(400, 'Bad request')
        : refuse(500, 'The library cannot be read');
    }
  });
}
