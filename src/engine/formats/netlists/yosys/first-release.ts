// Verilog and Yosys JSON as release 0.1 read them, through Yosys's optimiser. Its saved projects name those gates.

import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { VerilogCircuit } from '../../../rtl/datapath';
import { isBasic, readGates } from './gates';
import { logicCellsOf, netlistIn, NOT_A_NETLIST, ownModules } from './netlist';
import { isSafeName, located, readRun, runYosys, synthesisScript } from './running';

export async function readWithYosys(
  text: string,
  name: string,
  top?: string,
): Promise<Reading<VerilogCircuit>> {
  const isJson = text.trimStart().startsWith('{');
  const given = isJson ? netlistIn(text) : null;
  if (isJson && !given) return refusal(1, NOT_A_NETLIST);
  const modules = given
    ? ownModules(given.modules)
    : Array.from(
        text.replace(/\/\/.*|\/\*[^]*?\*\//g, '').matchAll(/\bmodule\s+\\?([^\s(#;]+)/g),
        (match) => match[1],
      );
  if (top !== undefined && !(modules.includes(top) && isSafeName(top)))
    return refusal(1, `there is no module ${quoted(top)}`);

  const entries = [...(given?.modules ?? [])];
  const mapped =
    entries.find(([each, { attributes }]) => (top === undefined ? attributes.top : each === top)) ??
    entries.at(0);
  if (mapped && logicCellsOf(mapped[1]).every(isBasic)) {
    const { value, problems } = readGates(mapped[1], name, { isAsFirstRelease: true });
    return { problems, value: value && { ...value, top: mapped[0], modules, notes: [] } };
  }
  const isSystemVerilog = /^\s*((input|output)\s+)?(logic|always_ff|always_comb|typedef)\b/m.test(text);
  const read = given ? 'read_json source.json' : `read_verilog ${isSystemVerilog ? '-sv ' : ''}source.v`;
  const run = await runYosys(
    `${read}; hierarchy -check ${top === undefined ? '-auto-top' : `-top ${top}`}; proc; ${synthesisScript('opt -nodffe -nosdff').replace(/;? *\n/g, '; ')}`,
    given ? { 'source.json': JSON.stringify(given.json) } : { 'source.v': text },
  );
  if (run.error) return located(run.error, text);
  const { value, problems } = readRun(run, name, { isAsFirstRelease: true });
  return { problems, value: value && { ...value, modules } };
}
