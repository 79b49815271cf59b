// Register-level Verilog and Yosys JSON. Yosys, compiled to WebAssembly, is loaded only when a file needs it.
//
//   const { value: circuit, problems } = await readWithYosys(text, 'filter');

import { flipFlopAt } from '../../../circuit/circuit';
import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { VerilogCircuit } from '../../../rtl/datapath';
import { isReadable, readGates } from './gates';
import { logicCellsOf, NETLIST, type Module } from './netlist';
import { readDatapath } from './words';

/**
 * The word-level netlist has enables and resets folded into its registers. The gates are made from the design as it
 * was before that, and without ABC, so that a reset still masks an X.
 */
const SCRIPT = [
  'proc; tribuf; flatten; delete t:$scopeinfo t:$print t:$check; opt -nodffe -nosdff; memory -nordff; opt -nodffe -nosdff; wreduce; opt_clean; design -save plain',
  'opt; write_json words.json; design -load plain',
  'dffunmap; techmap; opt_expr -mux_bool -fine; opt -nodffe -nosdff; write_json gates.json',
].join('; ');

function netlistIn(text: string): { json: unknown; modules: Map<string, Module> } | null {
  try {
    const json: unknown = JSON.parse(text);
    return { json, modules: new Map(Object.entries(NETLIST.parse(json).modules)) };
  } catch {
    return null;
  }
}

function topOf(modules: ReadonlyMap<string, Module>): [string, Module] {
  const entries = [...modules];
  return entries.find(([, { attributes }]) => attributes.top) ?? entries[0];
}

/** Yosys's files, or its first error. */
async function runYosys(
  script: string,
  files: Record<string, string>,
): Promise<Record<string, unknown> | string> {
  const yosys = await import('@yowasp/yosys');
  let log = '';
  const collect = (bytes: Uint8Array | null): void =>
    void (log += bytes ? new TextDecoder().decode(bytes) : '');
  try {
    return (await yosys.runYosys(['-q', '-p', script], files, { stdout: collect, stderr: collect })) ?? {};
  } catch (error) {
    const message = /^.*ERROR: .*/m.exec(log)?.[0];
    if (message === undefined) throw error;
    return message;
  }
}

function located(error: string, text: string): Reading<never> {
  const missing = /Module `\\(.*?)' referenced/.exec(error)?.[1];
  if (missing === undefined)
    return refusal(
      Number(/source\.s?v:([1-9]\d*)/.exec(error)?.[1] ?? 1),
      error.replace(/^.*ERROR: /, '').replace(/`\\?(.*?)'/g, '"$1"'),
    );
  const line = text.split('\n').findIndex((each) =>
    each
      .replace(/\/\/.*/, '')
      .split(/[^\w$]+/)
      .includes(missing),
  );
  return refusal(Math.max(1, line + 1), `unknown cell ${quoted(missing)}; add the file that defines it`);
}

export async function readWithYosys(
  text: string,
  name: string,
  top?: string,
): Promise<Reading<VerilogCircuit>> {
  const isJson = text.trimStart().startsWith('{');
  const { json, modules: given } = (isJson && netlistIn(text)) || {};
  if (isJson && !given?.size) return refusal(1, 'this is not a netlist as Yosys’s write_json gives it');
  const declared = Array.from(
    text.replace(/\/\/.*|\/\*[^]*?\*\//g, '').matchAll(/\bmodule\s+\\?([^\s(#;]+)/g),
    (match) => match[1],
  );
  const modules = given
    ? [...given].filter(([, { attributes }]) => !attributes.blackbox).map(([each]) => each)
    : declared;
  // The name goes into Yosys's script.
  if (top !== undefined && !(modules.includes(top) && /^[\w$\\.]+$/.test(top)))
    return refusal(1, `there is no module ${quoted(top)}`);

  const [givenTop, mapped] = given ? (top === undefined ? topOf(given) : [top, given.get(top)]) : [];
  if (givenTop && mapped && logicCellsOf(mapped).every(isReadable)) {
    const { value, problems } = readGates(mapped, name);
    return { problems, value: value && { ...value, top: givenTop, modules, notes: [] } };
  }

  // Yosys's own JSON parser refuses some escapes and number forms.
  const source = isJson ? JSON.stringify(json) : text;
  const run = (read: string, file: string): ReturnType<typeof runYosys> =>
    runYosys(
      `${read} ${file}; hierarchy -check ${top === undefined ? '-auto-top' : `-top ${top}`}; ${SCRIPT}`,
      { [file]: source },
    );
  // SystemVerilog's keywords are plain names in Verilog, so its parser is tried only if the text looks like it.
  const isSystemVerilog = /^\s*((input|output)\s+)?(logic|always_ff|always_comb|typedef)\b/m.test(text);
  const files = await (isJson
    ? run('read_json', 'source.json')
    : run(isSystemVerilog ? 'read_verilog -sv' : 'read_verilog', 'source.v'));
  if (typeof files === 'string') return located(files, text);
  const [gateModules, wordModules] = [files['gates.json'], files['words.json']].map(
    (file) =>
      netlistIn(typeof file === 'string' ? file : new TextDecoder().decode(file as Uint8Array))?.modules,
  );
  if (!gateModules?.size || !wordModules?.size) return refusal(1, 'the file has no module with any logic');

  const [topName, gates] = topOf(gateModules);
  const { value: circuit, problems, nets } = readGates(gates, name);
  if (!circuit) return { value: null, problems };
  const netNamed = new Map(circuit.names.map((each, net) => [each, net]));
  const { datapath, notes } = readDatapath(topOf(wordModules)[1], (aliases) => {
    const found = aliases
      .map(({ signal, position }) => netNamed.get(nets.get(gates.netnames[signal]?.bits[position]) ?? ''))
      .find((net) => net !== undefined);
    return found === undefined ? -1 : flipFlopAt(circuit, found);
  });
  return { problems, value: { ...circuit, top: topName, modules, notes, datapath } };
}
