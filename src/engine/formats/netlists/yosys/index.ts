// Behavioural Verilog and SystemVerilog, synthesised by Yosys around the gates, cells and registers that the user wrote.
//
//   const { value: circuit, problems } = await synthesize(design, 'filter', 'line 7 has "+"');

import { drivenTwice } from '../../../circuit/builder';
import { ProblemList, quoted, refusal, type Reading } from '../../../circuit/problems';
import type { VerilogCircuit } from '../../../rtl/datapath';
import { counted } from '../../../support/words';
import type { VerilogDesign } from '../verilog/design';
import { declaredPorts } from '../verilog/outline';
import { isName, markOf } from '../verilog/tokens';
import { isSafeName, KEEPING_SCRIPT, located, readRun, runYosys, type Run } from './running';
import { shielded, type Shielded } from './shielding';

// Released under this path.
export { readWithYosys } from './first-release';

/** With a gate on each `assign`, Yosys's check tells two drivers of a wire from two names for it. */
const DRIVER_CHECK =
  'design -save read; insbuf -buf $_NOT_ A Y; opt_clean; check; design -load read; opt_expr -keepdc';

/** SystemVerilog's keywords are plain names in Verilog, so they count only where a name could not stand. */
function isSystemVerilog({ top: { tokens } }: VerilogDesign): boolean {
  return tokens.some((token, at) => {
    const [mark, next] = [markOf(token), tokens[at + 1] ?? token];
    if (/^(always_(ff|comb|latch)|endpackage|endinterface|'[01xz])$/.test(mark)) return true;
    return (
      /^(logic|bit|int|typedef|enum|unique|import)$/.test(mark) &&
      (isName(next) || (mark === 'logic' && next.text === '['))
    );
  });
}

function doubleDrivers({ log }: Run, { assignments }: Shielded, { outline }: VerilogDesign): ProblemList {
  const [problems, seen] = [new ProblemList(), new Set<string>()];
  for (const [, module, signal] of log.matchAll(
    /multiple conflicting drivers for (\S*?)\.\\(\S+?)(?: \[\d+\])?:$/gm,
  )) {
    const name = module.replace(/^\$paramod[^\\]*\\([^\\]*).*/, '$1');
    if (seen.size === seen.add(`${name} ${signal}`).size) continue;
    const [first, second] = assignments.get(name)?.lines.get(signal) ?? [];
    const unit = outline.units.get(name);
    if (second) problems.error(...drivenTwice(signal, first, second));
    else
      problems.error(
        first ?? unit?.tokens[unit.from].line ?? 1,
        `${quoted(signal)} has several drivers; rename one of them`,
      );
  }
  return problems;
}

/** `reason` says why the gate-level reader would not do. */
export async function synthesize(
  design: VerilogDesign,
  name: string,
  reason: string,
): Promise<Reading<VerilogCircuit>> {
  const { top, outline } = design;
  const source = shielded(design);
  const written = [...source.assignments.values()];
  const unclocked = written.find((each) => each.unclocked)?.unclocked;
  if (unclocked)
    return refusal(
      unclocked.line,
      'this always block waits for nothing; write @(posedge clock) for registers, or @* for logic',
    );
  // A register that nothing reads stays too.
  const registers = [...new Set(written.flatMap((each) => [...each.registers]))].filter(isSafeName);
  const keeping =
    registers.length > 0
      ? `setattr -set keep 1 ${registers.map((each) => `w:${each}`).join(' ')} %% t:$*dff* %co1:+[Q] %i`
      : '';
  const run = (asSystemVerilog: boolean): Promise<Run> =>
    runYosys('script script.ys', {
      'source.v': source.text,
      'script.ys': [
        `read_verilog ${asSystemVerilog ? '-sv ' : ''}source.v`,
        `hierarchy -check ${isSafeName(top.name) ? `-top ${top.name}` : '-auto-top'}; proc -noopt`,
        ...[DRIVER_CHECK, keeping, KEEPING_SCRIPT],
      ].join('\n'),
    });
  const guess = isSystemVerilog(design);
  const first = await run(guess);
  const second = /syntax error|SystemVerilog/.test(first.error ?? '') ? await run(!guess) : first;
  const done = /syntax error/.test(second.error ?? '') ? first : second;

  const clashes = doubleDrivers(done, source, design);
  if (clashes.hasErrors) return clashes.finish<VerilogCircuit>(null);
  if (/referenced in module/.test(done.error ?? '') && source.unknownCells.hasErrors)
    return source.unknownCells.finish<VerilogCircuit>(null);
  if (done.error) return located(done.error, outline.text);
  const { value, problems } = readRun(done, name, { boxes: source.boxes, ports: declaredPorts(top) });
  const gates = source.instanceCount > 0 ? ` and ${counted(source.instanceCount, 'gate')}` : '';
  const summary = `Yosys synthesised the assignments and always blocks, since ${reason}; your registers${gates} stay as written.`;
  return {
    problems,
    value: value && {
      ...value,
      modules: design.choices,
      moduleLines: Array.from(design.modules, ({ name: own, tokens, from, to }) => ({
        name: own,
        first: tokens[from].line,
        last: tokens[to - 1].line,
      })),
      notes: [summary, ...design.notes, ...design.cells.notes(), ...value.notes],
    },
  };
}
