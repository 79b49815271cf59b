// The public ISCAS benchmarks: their sizes, and where each can be downloaded. The circuits are not part of Faultlens.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { readCircuit, writeCircuit } from '.';
import { messageOf } from '../support/words';
import benchmarks from './catalogue.json';
import { benchFromPinnedSlif } from './netlists/pinned-slif';

export type Benchmark = (typeof benchmarks)[number];

/** A file that can be downloaded. A name without an extension is that of a .bench file. */
export interface Pinned {
  readonly name: string;
  readonly sha256: string;
  /** In the collection, if it is not an ISCAS suite's usual place. */
  readonly path?: string;
}

export const BENCHMARKS: readonly Benchmark[] = benchmarks;

export const SUITES = {
  iscas85: { title: 'ISCAS-85', credit: 'F. Brglez and H. Fujiwara' },
  iscas89: { title: 'ISCAS-89', credit: 'F. Brglez, D. Bryan and K. Kozminski' },
} as const;

export const SOURCE_CREDIT =
  'As collected in ispras/hdl-benchmarks on GitHub (Apache-2.0). s208.1 comes from its LGSynth’91 (MCNC) BLIF, and s208 from harshitk11/Logic-Encryption.';

export const CATALOGUE_HOST = 'https://raw.githubusercontent.com';
const COLLECTION = 'ispras/hdl-benchmarks/a0c4cfa185f43466c9c66df69b3ba1e2fcfe24f5';

/** The collection's s208.1.bench is a saved error page, and it has no s208. */
const EXCEPTIONS = new Map([
  ['s208.1', `${COLLECTION}/lgsynth91/blif/s208.1.blif`],
  [
    's208',
    'harshitk11/Logic-Encryption/fad773ca46cfcf60225f2b602f31c6b811746c8f/Logic_locking_paper_prep/code/s208/s208.bench',
  ],
]);

export function suiteOf({ name }: Pinned): keyof typeof SUITES {
  return name.startsWith('c') ? 'iscas85' : 'iscas89';
}

const isStateTable = ({ name }: Pinned): boolean => name.endsWith('.kiss2');

export function fileNameOf(file: Pinned): string {
  return isStateTable(file) ? file.name : `${file.name}.bench`;
}

export function folderOf(file: Pinned): string {
  return isStateTable(file) ? 'kiss2' : suiteOf(file);
}

export function sourcePathOf(file: Pinned): string {
  return (
    EXCEPTIONS.get(file.name) ?? `${COLLECTION}/${file.path ?? `${suiteOf(file)}/bench/${file.name}.bench`}`
  );
}

/** Its hash is that of the BLIF or SLIF that it is made from. */
export function isConverted(file: Pinned): boolean {
  return /\.[bs]lif$/.test(sourcePathOf(file));
}

export function isIntact(benchmark: Pinned, bytes: Uint8Array): boolean {
  return bytesToHex(sha256(bytes)) === benchmark.sha256;
}

/** Nothing answered at all, as opposed to a wrong answer. */
export class Offline extends Error {}

/** The file's text, as .bench unless it is a state table. `get` is the platform's fetch. */
export async function downloadBenchmark(
  benchmark: Pinned,
  get: (url: string) => Promise<Response>,
  host = CATALOGUE_HOST,
): Promise<string> {
  const url = `${host.replace(/\/$/, '')}/${sourcePathOf(benchmark)}`;
  const unreachable = (error: unknown): never => {
    throw new Offline(`${new URL(host).host} cannot be reached (${messageOf(error)})`);
  };
  const response = await get(url).catch(unreachable);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer().catch(unreachable));
  if (!isIntact(benchmark, bytes)) throw new Error(`${url} is not the pinned file: its SHA-256 differs`);
  const text = new TextDecoder().decode(bytes);
  if (url.endsWith('.slif')) return benchFromPinnedSlif(text);
  const converted = isConverted(benchmark) && readCircuit(text, url).value;
  return converted ? writeCircuit(converted, '.bench') : text;
}
