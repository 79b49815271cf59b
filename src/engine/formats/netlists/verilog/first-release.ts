// Release 0.1 gave more files to Yosys, and took the last unused module for the top. Its projects and tests depend on
// the circuits that it made of them.

import type { VerilogCircuit } from '../../../rtl/datapath';
import type { VerilogDesign } from './design';
import { instancesIn, moduleOf, type Outline } from './outline';
import { NotGateLevel } from './tokens';

const UNREAD = /\\\S+|\/\/.*|\/\*[^]*?(\*\/|$)|\(\*(?!\s*\))[^]*?(\*\)|$)/g;
const BEYOND_IT = [
  /#\s*[^\d\s]|!|&&|\|\||~\^|\^~|==|~\s*~|\]\s*<=|'[bohd]\w*z|'[01xz]/i,
  /(?<!\b1)'[bohd]\w*x|\breg\b[^;=]*=\s*(\d*'[bohd])?0*[1-9]/i,
  /`(?!timescale|default_nettype|celldefine|endcelldefine|resetall)/,
  /\b(else|negedge|specify|primitive|(local|def|spec)param|parameter|inout|initial|logic|tri|uwire|always_ff|(strong|weak|pull|highz)[01])\b/,
  /\balways\b(?!\s*@\s*\(\s*posedge\s+[^\s)]+\s*\)[^=]*<=)/,
];

export const FORMER_DRAFT = {
  keepsAll: true,
  isSupply: (name: string): boolean => /^(gnd|vdd|vcc|vss)$/i.test(name),
};

export function wentToYosys({ text, units, stray }: Outline): boolean {
  const code = text.replace(UNREAD, (unread) => (unread[0] === '\\' ? 'name' : ' '));
  return (
    stray !== undefined ||
    BEYOND_IT.some((pattern) => pattern.test(code)) ||
    [...units.values()].some((unit) => moduleOf(unit) instanceof NotGateLevel)
  );
}

export function formerTop({ units }: Outline): string | undefined {
  const used = new Set([...units.values()].flatMap((unit) => instancesIn(unit).map(({ type }) => type)));
  return [...units.keys()].findLast((name) => !used.has(name) && name !== 'dff') ?? [...units.keys()].at(-1);
}

/** Yosys gave it the inputs in the order of the port list, supplies included. */
export function withFormerInputs(circuit: VerilogCircuit, { outline, top }: VerilogDesign): VerilogCircuit {
  const places = new Map<string, number>();
  for (let at = top.from + 2; at < top.to && top.tokens[at].text !== ';'; at++)
    places.set(top.tokens[at].text, at);
  const placeOf = (input: string): number =>
    places.get(input) ?? places.get(input.replace(/\[\d+\]$/, '')) ?? 0;
  const inputs = circuit.names.slice(0, circuit.inputCount);
  const formerInputs = (circuit.declaredInputs ?? inputs)
    .filter((input) => input !== circuit.clock?.name || inputs.includes(input))
    .sort((a, b) => placeOf(a) - placeOf(b));
  return String(formerInputs) !== String(inputs) && wentToYosys(outline)
    ? { ...circuit, formerInputs }
    : circuit;
}
