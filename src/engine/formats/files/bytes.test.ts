import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBytes } from './bytes';
import { listZip, unzipEntry } from './zip';

test('a gzipped file is unpacked', async () => {
  expect(await readBytes(gzipSync('INPUT(ä)'))).toEqual({ value: 'INPUT(ä)', problems: [] });
});

test.each([
  ['cut short', gzipSync('INPUT(a)\n'.repeat(50)).subarray(0, 20), 'damaged'],
  ['too large once unpacked', gzipSync(' '.repeat(3e6)), 'more than 1 MB'],
  ['too large', new Uint8Array(2e6), 'more than 1 MB'],
])('a file that is %s is refused', async (_, bytes, cause) => {
  expect(await readBytes(bytes, 1)).toMatchObject({
    value: null,
    problems: [{ message: expect.stringContaining(cause) }],
  });
});

test('a zip whose file does not match its checksum is refused', () => {
  const zip = zipSync({ 'a.bench': strToU8('INPUT(a)'), 'b.bench': strToU8('y = AND(a, b)') }, { level: 0 });
  zip[Buffer.from(zip).indexOf('a, b')]++;
  const [whole, damaged] = listZip(zip).value.map((entry) => unzipEntry(zip, entry));
  expect([whole.problems, damaged.problems]).toMatchObject([
    [],
    [{ message: expect.stringContaining('checksum') }],
  ]);
});

test('a zip lists its visible files, and unpacks one on request', () => {
  const zip = zipSync({
    'a/b.bench': strToU8('INPUT(a)'),
    '__MACOSX/a/._b.bench': strToU8('x'),
    'a/.c': strToU8(''),
  });
  const entries = listZip(zip).value;
  expect(entries).toEqual([{ path: 'a/b.bench', size: 8 }]);
  expect(strFromU8(unzipEntry(zip, entries[0]).value)).toBe('INPUT(a)');
  expect(unzipEntry(zip, { ...entries[0], size: 3e8 }).problems[0].message).toContain('200 MB');
});

test('a damaged zip gives files or an error', () => {
  const zip = zipSync({ 'a.bench': strToU8('INPUT(a)\n'.repeat(9)), 'b.v': strToU8('module') });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255))), (edits) => {
      const bytes = zip.slice();
      for (const [at, byte] of edits) bytes[at] = byte;
      const listing = listZip(bytes);
      for (const { value, problems } of [
        listing,
        ...(listing.value ?? []).map((entry) => unzipEntry(bytes, entry)),
      ])
        expect(value === null).toBe(problems.length > 0);
    }),
  );
});
