import type { Circuit } from '../../circuit/circuit';
import { fullyScanned, makeDesign, type Design } from '../../circuit/design';
import { faultName } from '../../circuit/faults';
import { stepValues } from '../../circuit/steps';
import { sum } from '../../support/lists';
import { counted, listed } from '../../support/words';
import type { Diagnosis, Log } from './ranking';

/** A log as plain rows, which HOPE's reader takes. @cheap */
export function logRows(steps: Log['steps'], responses: Log['responses']): string {
  return steps.map((step, at) => `${[stepValues(step), responses[at]].filter(Boolean).join(' ')}\n`).join('');
}

/** A log to hand out. It names no fault, and has the chain in the order that a reader takes by default. @cheap */
export function logText({ circuit, scan }: Design, { steps, responses }: Log): string {
  const placeOf = new Map(scan.map((flipFlop, place) => [flipFlop, place]));
  const places = fullyScanned(makeDesign(circuit)).scan.map((flipFlop) => placeOf.get(flipFlop) ?? 0);
  const reordered = (values: string): string => places.map((place) => values[place]).join('');
  const { length } = circuit.outputs;
  const rows = logRows(
    steps.map(({ inputs, scan: loaded = '' }) => ({ inputs, scan: reordered(loaded) })),
    responses.map((values) => values && values.slice(0, length) + reordered(values.slice(length))),
  );
  return `* A chip of ${circuit.name.replace(/\s+/g, ' ')}: each vector, and the response that it gave\n${rows}`;
}

/** What a diagnosis comes to, in sentences. @cheap */
export function verdictOnChip(circuit: Circuit, stepCount: number, diagnosis: Diagnosis): string[] {
  const { failures, candidates, together } = diagnosis;
  if (failures.length === 0)
    return [
      `The chip passes ${stepCount === 1 ? 'this vector' : `all ${counted(stepCount, 'vector')}`}: it is good, or its fault escapes.`,
    ];
  const failing = new Set(failures.map(([step]) => step)).size;
  const found = `The chip fails ${failing.toLocaleString('en')} of ${counted(stepCount, 'vector')}, with ${counted(failures.length, 'wrong value')}.`;
  const exact = candidates.filter((candidate) => candidate.exact);
  const faultCount = sum(exact.map(({ faults }) => faults.length));
  if (faultCount === 1)
    return [found, `One fault explains everything: ${faultName(circuit, exact[0].faults[0])}.`];
  if (exact.length === 1) return [found, `${counted(faultCount, 'equivalent fault')} explain everything.`];
  if (exact.length > 1)
    return [
      found,
      `${counted(faultCount, 'fault')}${faultCount > exact.length ? ` in ${exact.length} classes` : ''} explain everything, and these vectors cannot tell them apart.`,
    ];
  const names = listed(together.map(({ fault }) => faultName(circuit, fault)));
  const covered = sum(together.map(({ explained }) => explained));
  return [
    found,
    'No single stuck-at fault explains everything.',
    ...(together.length > 0
      ? [
          `Between them, ${names} explain ${covered === failures.length ? 'every wrong value' : `${covered} of the wrong values`}.`,
        ]
      : []),
  ];
}
