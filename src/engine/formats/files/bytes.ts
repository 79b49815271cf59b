import { refusal, type Reading } from '../../circuit/problems';
import { isZip } from './kinds';
import { decodeText } from './text';

export const MOST_MEGABYTES = 200;

export function tooLarge(mostMegabytes = MOST_MEGABYTES): Reading<never> {
  return refusal(1, `the file has more than ${mostMegabytes} MB, unpacked`);
}

/** A file's text, unpacked first if it is gzipped. */
export async function readBytes(
  bytes: Uint8Array<ArrayBuffer>,
  mostMegabytes = MOST_MEGABYTES,
): Promise<Reading<string>> {
  if (bytes.length > mostMegabytes * 1e6) return tooLarge(mostMegabytes);
  if (isZip(bytes)) return refusal(1, 'this is a zip archive; unpack it, or drop it on the page');
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return decodeText(bytes);
  const unpacking = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    for (let [size, part] = [0, await unpacking.read()]; !part.done; part = await unpacking.read()) {
      chunks.push(part.value);
      if ((size += part.value.length) > mostMegabytes * 1e6)
        return await unpacking.cancel().then(() => tooLarge(mostMegabytes));
    }
  } catch {
    return refusal(1, 'this gzip file is damaged or cut short; download it again');
  }
  return decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer()));
}
