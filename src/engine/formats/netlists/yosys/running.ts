// Runs Yosys, compiled to WebAssembly, which is loaded only when a file needs it.

import { flipFlopAt, type Circuit } from '../../../circuit/circuit';
import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { Datapath } from '../../../rtl/datapath';
import { readGates, type GateOptions } from './gates';
import { netlistIn, topOf } from './netlist';
import { readDatapath } from './words';

export interface Run {
  readonly files: Readonly<Record<string, unknown>>;
  readonly log: string;
  readonly error?: string;
}

export async function runYosys(script: string, files: Record<string, string>): Promise<Run> {
  const yosys = await import('@yowasp/yosys');
  let log = '';
  const collect = (bytes: Uint8Array | null): void =>
    void (log += bytes ? new TextDecoder().decode(bytes) : '');
  try {
    const written = await yosys.runYosys(['-q', '-p', script], files, { stdout: collect, stderr: collect });
    return { files: written ?? {}, log };
  } catch (failure) {
    const error = /^.*ERROR: .*/m.exec(log)?.[0];
    if (error === undefined) throw failure;
    return { files: {}, log, error };
  }
}

/**
 * The word-level netlist has enables and resets folded into its registers. The gates are made from the design as it
 * was before that, and without ABC, so that a reset still masks an X. `optimise` is the `opt` command to use.
 */
export function synthesisScript(optimise: string, keeping = ''): string {
  return [
    `tribuf; flatten; delete t:$scopeinfo t:$print t:$check; ${keeping}`,
    `${optimise}; memory -nordff; ${optimise}; wreduce; opt_clean; design -save plain`,
    'opt; write_json words.json; design -load plain',
    `dffunmap; techmap; ${keeping && 'setattr -set keep 1 t:$_*DFF*; '}opt_expr -mux_bool -fine; ${optimise}; write_json gates.json`,
  ].join('\n');
}

/** Leaves every flip-flop that is read, even a twin or a constant one, and marks the wire that it was written as. */
export const KEEPING_SCRIPT = `setattr -set faultlens_register 1 t:$*dff* %co1:+[Q] w:* %i
${synthesisScript('opt -noff', 'opt_clean; setattr -set keep 1 t:$*dff* t:$_*')}`;

/** The name goes into Yosys's script. */
export const isSafeName = (name: string): boolean => /^[\w$\\.]+$/.test(name);

export function located(error: string, text: string): Reading<never> {
  const lines = text.split('\n');
  const missing = /Module `\\(.*?)' referenced/.exec(error)?.[1];
  if (missing === undefined)
    return refusal(
      Math.min(lines.length, Number(/source\.s?v:([1-9]\d*)/.exec(error)?.[1] ?? 1)),
      error.replace(/^.*ERROR: /, '').replace(/`\\?(.*?)'/g, '"$1"'),
    );
  const line = lines.findIndex((each) =>
    each
      .replace(/\/\/.*/, '')
      .split(/[^\w$]+/)
      .includes(missing),
  );
  return refusal(Math.max(1, line + 1), `unknown cell ${quoted(missing)}; add the file that defines it`);
}

function topIn(file: unknown): ReturnType<typeof topOf> {
  const netlist = file
    ? netlistIn(typeof file === 'string' ? file : new TextDecoder().decode(file as Uint8Array))
    : null;
  return netlist ? topOf(netlist.modules) : undefined;
}

export interface Synthesised extends Circuit {
  readonly top: string;
  readonly notes: readonly string[];
  readonly datapath?: Datapath;
}

/** The circuit of a run's gates.json, with the datapath of its words.json if there is one. */
export function readRun({ files }: Run, name: string, options: GateOptions): Reading<Synthesised> {
  const [gateModules, wordModules] = [files['gates.json'], files['words.json']].map(topIn);
  if (!gateModules) return refusal(1, 'the file has no module with any logic');
  const { name: top, module: gates } = gateModules;
  const { value: circuit, problems, nets } = readGates(gates, name, options);
  if (!circuit || !wordModules)
    return { problems, value: circuit && { ...circuit, top, notes: circuit.notes ?? [] } };
  const netNamed = new Map(circuit.names.map((each, net) => [each, net]));
  const { datapath, notes } = readDatapath(wordModules.module, (aliases) => {
    const found = aliases
      .map(({ signal, position }) => netNamed.get(nets.get(gates.netnames[signal]?.bits[position]) ?? ''))
      .find((net) => net !== undefined);
    return found === undefined ? -1 : flipFlopAt(circuit, found);
  });
  return { problems, value: { ...circuit, top, notes: [...notes, ...(circuit.notes ?? [])], datapath } };
}
