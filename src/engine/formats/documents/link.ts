// The fragment of a link: #v=1&stage=test&mode=watch&fault=B+/0&step=7&project=H4sI…
// The place can be read and edited. The project is its file, gzipped, in base64url.

import { refusal, type Reading } from '../../circuit/problems';
import { readBytes } from '../files/bytes';
import { oneOf, SEARCH_NAMES, STAGE_NAMES, type Place } from './place';
import { LIST_NAMES, SOURCE_NAMES } from './worked-place';

/** Version 2 can name a PODEM search, the Faults stage and these modes. Any other link is still written as version 1, which every release opens. */
const LINK_VERSION = 2;
const NEWER_MODES = ['transition', 'cop', 'self-test'];

/** Mail programs and course platforms cut longer ones. */
export const LONGEST_FRAGMENT = 8000;

export interface Link {
  readonly place: Place;
  readonly embed: boolean;
  readonly packed?: string;
}

export function writeLink({ place, embed, packed }: Link): string {
  const fields = Object.entries({
    v: place.search || place.stage === 'faults' || oneOf(NEWER_MODES, place.mode) ? LINK_VERSION : 1,
    embed: embed ? 1 : undefined,
    ...place,
    project: packed,
  });
  const given = fields.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return `#${new URLSearchParams(given).toString()}`;
}

export function readLink(fragment: string): Reading<Link> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  if (Number(fields.get('v')) > LINK_VERSION)
    return refusal(1, `it has version ${Number(fields.get('v'))}, which needs a newer Faultlens`);
  const text = (key: string): string | undefined => fields.get(key) ?? undefined;
  const number = (key: string): number | undefined =>
    /^[1-9]\d{0,8}$/.test(text(key) ?? '') ? Number(text(key)) : undefined;
  const place = {
    ...{ stage: oneOf(STAGE_NAMES, text('stage')), mode: text('mode'), part: text('part') },
    ...{ fault: text('fault'), net: text('net'), step: number('step') },
    ...{ backtracks: number('backtracks'), frames: number('frames'), page: number('page') },
    ...{ search: oneOf(SEARCH_NAMES, text('search')), guide: text('guide') === 'false' ? false : undefined },
    ...{ list: oneOf(LIST_NAMES, text('list')), source: oneOf(SOURCE_NAMES, text('source')) },
    ...{ vector: text('vector'), before: text('before'), word: number('word'), output: text('output') },
    moves: text('moves'),
  };
  return { value: { place, embed: text('embed') === '1', packed: text('project') }, problems: [] };
}

export async function pack(text: string): Promise<string> {
  const packing = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(packing).arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpack(packed: string): Promise<Reading<string>> {
  const damaged = refusal(1, 'it is damaged or cut short; ask for the project file instead');
  if (!/^H4sI[\w-]+$/.test(packed) || packed.length % 4 === 1) return damaged;
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const reading = await readBytes(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  return reading.value === null ? damaged : reading;
}
