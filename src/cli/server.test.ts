import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../test/command-line';
import { pageServer } from './server';

const scratch = scratchFolder();
const server = pageServer(
  scratchWith('page', 'index.html'),
  scratchWith('circuits/week 1', 'a.bench').replace(/.week 1$/, ''),
);

function scratchWith(folder, file) {
  mkdirSync(scratch(folder), { recursive: true });
  writeFileSync(scratch(`${folder}/${file}`), file);
  return scratch(folder);
}

async function request(path, headers = {}) {
  const [response] = await once(
    get({ host: '127.0.0.1', port: server.address().port, path, headers }),
    'response',
  );
  return [response.statusCode, await text(response)];
}

beforeAll(async () => {
  scratchWith('circuits', 'grades.csv');
  scratchWith('private', 'exam.bench');
  symlinkSync(scratch('private/exam.bench'), scratch('circuits/link.bench'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => server.close());

test('serves the page and the library', async () => {
  expect(await request('/')).toEqual([200, 'index.html']);
  expect(JSON.parse((await request('/library.json'))[1]).circuits).toEqual([
    { path: 'week 1/a.bench', bytes: 7 },
  ]);
  expect(await request('/library/week%201/a.bench')).toEqual([200, 'a.bench']);
});

test.each([
  '/library/grades.csv',
  '/library/link.bench',
  '/library/../private/exam.bench',
  '/../private/exam.bench',
  '/%2e%2e/private/exam.bench',
])('gives out nothing else: %s', async (path) => expect((await request(path))[0]).toBe(404));

test('refuses a malformed path and another site’s name', async () => {
  expect((await request('/%'))[0]).toBe(400);
  expect((await request('/', { Host: 'course.example' }))[0]).toBe(403);
});
