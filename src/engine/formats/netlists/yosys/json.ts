// The JSON of Yosys's write_json. One-bit cells, Yosys's own or a library's, are read gate for gate; Yosys is loaded
// only to flatten submodules and to synthesise word-level cells.
//
//   const { value: circuit, problems } = await readYosysJson(text, 'filter');

import { quoted, refusal, type Reading } from '../../../circuit/problems';
import type { VerilogCircuit } from '../../../rtl/datapath';
import { listed } from '../../../support/words';
import { CellFinder } from '../../cells/finder';
import type { ReadOptions } from '../reader';
import { readWithYosys } from './first-release';
import { readGates } from './gates';
import { logicCellsOf, netlistIn, NOT_A_NETLIST, ownModules, topOf } from './netlist';
import { isSafeName, KEEPING_SCRIPT, located, readRun, runYosys } from './running';

const isWordLevel = (type: string): boolean => /^\$[a-z]/.test(type) && !type.startsWith('$paramod');

export async function readYosysJson(
  text: string,
  name: string,
  options: ReadOptions = {},
): Promise<Reading<VerilogCircuit>> {
  if (options.reader === 1) {
    options.onYosys?.();
    return readWithYosys(text, name, options.top);
  }
  const netlist = netlistIn(text);
  const top = netlist && topOf(netlist.modules, options.top);
  if (!top)
    return refusal(
      1,
      netlist && options.top !== undefined ? `there is no module ${quoted(options.top)}` : NOT_A_NETLIST,
    );
  const modules = ownModules(netlist.modules);
  const [own, used] = [new Set(modules), new Set([top.name])];
  for (const each of used) {
    const module = own.has(each) && netlist.modules.get(each);
    for (const { type } of module ? logicCellsOf(module) : []) used.add(type);
  }
  const words = [...used].filter(isWordLevel);
  const gateOptions = { cells: new CellFinder(options.libraries), keepsUnknowns: true };
  const finish = ({
    value,
    problems,
  }: ReturnType<typeof readGates> | ReturnType<typeof readRun>): Reading<VerilogCircuit> => {
    const summary =
      words.length > 0
        ? [
            `Yosys synthesised the word-level cells, ${listed(words, 4)}; your registers and gates stay as written.`,
          ]
        : [];
    const notes = [...summary, ...top.notes, ...gateOptions.cells.notes(), ...(value?.notes ?? [])];
    return { problems, value: value && { ...value, top: top.name, modules, notes } };
  };
  if (words.length === 0 && !logicCellsOf(top.module).some(({ type }) => own.has(type)))
    return finish(readGates(top.module, name, gateOptions));

  if (!isSafeName(top.name))
    return refusal(1, `Yosys cannot take ${quoted(top.name)} as the top module; rename it`);
  options.onYosys?.();
  const work = words.length > 0 ? `proc\n${KEEPING_SCRIPT}` : 'flatten; write_json gates.json';
  const run = await runYosys('script script.ys', {
    // Yosys's own JSON parser refuses some escapes and number forms.
    'source.json': JSON.stringify(netlist.json),
    'script.ys': `read_json source.json; hierarchy -top ${top.name}; ${work}`,
  });
  return run.error
    ? located(run.error, text)
    : finish(readRun(run, name, { ...gateOptions, keepsUnknowns: words.length === 0 }));
}
