// Fault lists, one fault to a line. In HOPE's, "G8 /0" is a stem stuck at 0, "G8->G15 /1" its branch into G15, and
// "G8->G8_PO /1" its branch into a primary output. The courses' "8@0" and "8 stuck at 0" are read too, and so is
// ITC'99's .fau: "U7/I2 S-A-1 UNDETECTED", then its equivalents on lines that start with "=".
// As in HOPE, a list is taken as it stands, without collapsing.
//
//   const { value: faults, problems } = readFaultList(text, circuit);

import type { Circuit } from '../../circuit/circuit';
import { linesNamed, netsByName, spelledFaults } from '../../circuit/fault-names';
import { faultAt, OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../../circuit/faults';
import { ProblemList, quoted, type Reading } from '../../circuit/problems';
import { linesOf } from '../files/text';

/** A comment, or the status that ITC'99's lists give. */
const REMARK = /\s([*#]|\/\/)|(?<=\sS-A-[01])\s/i;

/** The faults that a line of the list can mean, or why it means none. */
function faultsOn(content: string, circuit: Circuit): Fault[] | string {
  const bare = content.split(REMARK, 1)[0].trim();
  let cause: string | undefined;
  for (const { line, stuck } of [content, bare, bare.replaceAll('"', '')].flatMap(spelledFaults)) {
    const lines = linesNamed(circuit, line);
    if (typeof lines !== 'string') return lines.pins.map((pin) => faultAt(circuit, lines.net, pin, stuck));
    cause ??= `${lines}; is this list for another circuit?`;
  }
  return cause ?? `cannot read ${quoted(content)}; expected a /0 or a->b /1`;
}

export function readFaultList(text: string, circuit: Circuit): Reading<Fault[]> {
  const problems = new ProblemList();
  const faults = new Set<Fault>();
  for (const [index, untrimmed] of linesOf(text).entries()) {
    const content = untrimmed.trim();
    if (content === '') continue;
    const meant = faultsOn(content, circuit);
    if (typeof meant === 'string') {
      if (!/^([*#=]|\/\/)/.test(content)) problems.error(index + 1, meant);
      continue;
    }
    const fault = meant.find((candidate) => !faults.has(candidate));
    if (fault === undefined) problems.warning(index + 1, `${quoted(content)} is repeated; it counts once`);
    else faults.add(fault);
  }
  if (faults.size === 0 && !problems.hasErrors) problems.error(1, 'there are no faults here');
  return problems.finish([...faults]);
}

/** Without a heading, since HOPE allows no comments here. A branch keeps its own number, unless it is `forHope`. */
export function writeFaultList(faults: Iterable<Fault>, circuit: Circuit, { forHope = false } = {}): string {
  const { names } = circuit;
  return Array.from(faults, (fault) => {
    const { net, pin, stuck } = siteOf(circuit, fault);
    const numbered = forHope ? undefined : circuit.branchNames?.get(pin);
    let reader = pin >= 0 ? names[circuit.pinOwner[pin]] : `${names[net]}_PO`;
    while (pin === OUTPUT_BRANCH && netsByName(circuit).has(reader)) reader += '_PO';
    return `${numbered ?? names[net] + (pin === STEM ? '' : `->${reader}`)} /${stuck}\n`;
  }).join('');
}
