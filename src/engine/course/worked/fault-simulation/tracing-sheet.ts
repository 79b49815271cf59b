// The worksheet of critical path tracing, which goes from the outputs back.

import type { Circuit } from '../../../circuit/circuit';
import { faultName } from '../../../circuit/faults';
import { controllingValue, GATE_NAMES } from '../../../circuit/gates';
import { counted, listed } from '../../../support/words';
import { byControl } from './deductive';
import { excitedOn, simulate, type Line } from './lines';
import { branchesOf, traceCriticalPaths } from './tracing';
import type { Entry, Stop, Worksheet } from './worksheet';

export function tracingSheet(circuit: Circuit, lines: readonly Line[], vector: string): Worksheet {
  const [good, { isCritical, flips, detected }] = [
    simulate(lines, vector),
    traceCriticalPaths(lines, vector),
  ];
  const [entries, stops]: [Entry[], Stop[]] = [[], []];
  const names = (some: readonly number[]): string =>
    listed(
      some.map((line) => lines[line].name),
      3,
    );
  const write = (line: number, formula: string): void => {
    const faults = isCritical[line] ? excitedOn(lines[line], good[line]) : [];
    const found = faults.map((fault) => `, so ${faultName(circuit, fault)} is detected`).join('');
    const text = `${isCritical[line] ? 'critical' : 'not critical'}: ${formula}${found}`;
    entries.push({ line, stop: stops.length, faults, formula, text, isCritical: isCritical[line] });
  };

  const atStem = (stem: number): string => {
    const [{ name }, branches] = [lines[stem], branchesOf(lines, stem)];
    const reached = (flips.get(stem) ?? []).filter((line) => lines[line].isEnd);
    const critical = branches.filter((line) => isCritical[line]);
    const ends = listed(
      reached.map((line) => circuit.names[lines[line].net]),
      3,
    );
    write(stem, reached.length > 0 ? `its flip reaches ${ends}` : 'its flip reaches no output');
    const opening = `Line ${name} is a stem, so it is flipped and simulated.`;
    if (isCritical[stem] && critical.length === 0)
      return `${opening} No branch is critical alone, yet together they flip ${ends}: multiple-path sensitization.`;
    if (isCritical[stem]) return `${opening} That flips ${ends}, so it is critical.`;
    return critical.length > 0
      ? `${opening} Though ${names(critical.slice(0, 1))} is critical, the branches cancel where they meet again: self-masking.`
      : `${opening} No output changes, so it is not critical.`;
  };
  const atGate = (gate: number): string => {
    const { name, type, inputs } = lines[gate];
    const [controlling] = byControl(lines[gate], good);
    for (const input of inputs) {
      const blockers = controlling.filter((other) => other !== input);
      write(input, blockers.length > 0 ? `blocked at ${name} by ${names(blockers)}` : `sensitive at ${name}`);
    }
    const [opening, value] = [`Line ${name} is critical.`, controllingValue(type)];
    if (inputs.length === 1) return `${opening} So is the only input of this ${GATE_NAMES[type]}.`;
    if (controlling.length === 0)
      return `${opening} No input of this ${GATE_NAMES[type]} is controlling, so each is sensitive, and critical.`;
    return controlling.length === 1
      ? `${opening} Only input ${names(controlling)} has the controlling ${value}, so it alone is sensitive, and critical.`
      : `${opening} Inputs ${names(controlling)} have the controlling ${value}, so no single flip gets through, and the path ends.`;
  };

  lines.forEach(({ isEnd }, line) => isEnd && write(line, 'observed'));
  const opening =
    'The good circuit is simulated once. A line is critical if flipping it flips an output, so the outputs are.';
  stops.push({ net: -1, sentence: opening });
  for (let line = lines.length - 1; line >= 0; line--) {
    const { net, kind, inputs } = lines[line];
    if (flips.has(line)) stops.push({ net, sentence: atStem(line) });
    else if (isCritical[line] && branchesOf(lines, line).length === 1) {
      write(line, 'as its one branch here');
      stops.push({
        net,
        sentence: `Only one branch of ${lines[line].name} leads to these outputs, so the stem is critical too.`,
      });
    }
    if (kind === 'gate' && isCritical[line] && inputs.length > 0) stops.push({ net, sentence: atGate(line) });
  }
  const closing = `On each critical line, the fault opposite to its value is detected: ${counted(detected.length, 'fault')}.`;
  return { lines, good, entries, detected, stops: [...stops, { net: -1, sentence: closing }] };
}
