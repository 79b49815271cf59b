import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readBytes } from './bytes';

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
