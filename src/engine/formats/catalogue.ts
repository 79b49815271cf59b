// The public ISCAS benchmarks: their sizes, and where each can be downloaded. The circuits are not part of Faultlens.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { readCircuit, writeCircuit } from '.';
import { messageOf } from '../support/words';
import benchmarks from './catalogue.json';

export type Benchmark = (typeof benchmarks)[number];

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

export function suiteOf({ name }: Benchmark): keyof typeof SUITES {
  return name.startsWith('c') ? 'iscas85' : 'iscas89';
}

export function sourcePathOf(benchmark: Benchmark): string {
  return (
    EXCEPTIONS.get(benchmark.name) ?? `${COLLECTION}/${suiteOf(benchmark)}/bench/${benchmark.name}.bench`
  );
}

/** Its hash is that of the BLIF that it is made from. */
export function isConverted(benchmark: Benchmark): boolean {
  return sourcePathOf(benchmark).endsWith('.blif');
}

export function isIntact(benchmark: Benchmark, bytes: Uint8Array): boolean {
  return bytesToHex(sha256(bytes)) === benchmark.sha256;
}

/** Nothing answered at all, as opposed to a wrong answer. */
export class Offline extends Error {}

/** The benchmark as .bench text. `get` is the platform's fetch. */
export async function downloadBenchmark(
  benchmark: Benchmark,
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
  const converted = isConverted(benchmark) && readCircuit(text, url).value;
  return converted ? writeCircuit(converted, '.bench') : text;
}
