// HOPE's fault lists: "G8 /0" is a stem stuck at 0, "G8->G15 /1" its branch into G15, and "G8->G8_PO /1" its
// branch into a primary output. As in HOPE, a list is taken as it stands, without collapsing.
//
//   const { value: faults, problems } = readFaultList(text, circuit);

import { fanoutOf, type Circuit } from '../../circuit/circuit';
import { faultAt, OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../../circuit/faults';
import { ProblemList, quoted, type Reading } from '../../circuit/problems';
import { memo } from '../../support/memo';
import { linesOf } from '../files/text';

const FAULT = /^(.*\S)\s*\/\s*([01])$/;

const netsByName = memo((circuit: Circuit) => new Map(circuit.names.map((name, net) => [name, net])));

/** The lines that a name can mean: several if a gate reads one net on several pins. */
function linesNamed(circuit: Circuit, name: string): { net: number; pins: number[] } | string {
  const nets = netsByName(circuit);
  const stem = nets.get(name);
  if (stem !== undefined) return { net: stem, pins: [STEM] };
  let cause = `there is no net ${quoted(name.split(/->|→/)[0].trim())}`;
  // A net's own name may have an arrow in it.
  for (const { index, 0: arrow } of name.matchAll(/->|→/g)) {
    const [from, to] = [name.slice(0, index).trim(), name.slice(index + arrow.length).trim()];
    const net = nets.get(from);
    if (net === undefined) continue;
    const [, reader, position] = /^(.*)#(\d+)$/.exec(nets.has(to) ? '' : to) ?? ['', to];
    const pins = [...fanoutOf(circuit, net)].filter((pin) => {
      const owner = circuit.pinOwner[pin];
      return (
        circuit.names[owner] === reader &&
        (!position || pin - circuit.faninStart[owner] + 1 === Number(position))
      );
    });
    if (pins.length > 0) return { net, pins };
    if (
      circuit.outputIndex[net] >= 0 &&
      (to === 'output' || (to.startsWith(from) && /^(_PO)+$/.test(to.slice(from.length))))
    )
      return { net, pins: [OUTPUT_BRANCH] };
    cause = `${quoted(from)} does not feed ${quoted(to)}`;
  }
  return cause;
}

/** Our own spelling of faults is read too. */
export function readFaultList(text: string, circuit: Circuit): Reading<Fault[]> {
  const problems = new ProblemList();
  const faults = new Set<Fault>();
  for (const [index, untrimmed] of linesOf(text).entries()) {
    const content = untrimmed.trim();
    const [, name, stuck] = FAULT.exec(content) ?? FAULT.exec(content.replace(/\s[*#].*/, '').trim()) ?? [];
    const lines = name === undefined ? null : linesNamed(circuit, name);
    if (content === '' || (/^[*#]/.test(content) && !(lines && typeof lines === 'object'))) continue;
    if (lines === null) problems.error(index + 1, `cannot read ${quoted(content)}; expected a /0 or a->b /1`);
    else if (typeof lines === 'string')
      problems.error(index + 1, `${lines}; is this list for another circuit?`);
    else {
      const fault = lines.pins
        .map((pin) => faultAt(circuit, lines.net, pin, Number(stuck)))
        .find((candidate) => !faults.has(candidate));
      if (fault === undefined) problems.warning(index + 1, `${quoted(content)} is repeated; it counts once`);
      else faults.add(fault);
    }
  }
  if (faults.size === 0 && !problems.hasErrors) problems.error(1, 'there are no faults here');
  return problems.finish([...faults]);
}

/** Without a heading, since HOPE allows no comments here. */
export function writeFaultList(faults: Iterable<Fault>, circuit: Circuit): string {
  const { names } = circuit;
  return Array.from(faults, (fault) => {
    const { net, pin, stuck } = siteOf(circuit, fault);
    let reader = pin >= 0 ? names[circuit.pinOwner[pin]] : `${names[net]}_PO`;
    while (pin === OUTPUT_BRANCH && netsByName(circuit).has(reader)) reader += '_PO';
    return `${names[net]}${pin === STEM ? '' : `->${reader}`} /${stuck}\n`;
  }).join('');
}
