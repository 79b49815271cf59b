import { largest } from '../../../support/lists';
import { UNKNOWN_CAUSE } from '../comparison';
import { isBelow } from '../figures';
import { columnsOf, printedRows, type PaperTable, type Trial } from '../table';
import { labels } from '../verdict';

function whyObservingSuffices(failing: readonly Trial[]): string {
  const [seeingAll, others] = [true, false].map((wanted) =>
    failing.filter(({ ours }) => (ours.withheld === 0) === wanted),
  );
  return [
    seeingAll.length > 0 &&
      `In ${labels(seeingAll)} gating keeps no value from the logic, which only a Mealy machine allows.`,
    others.length > 0 && `In ${labels(others)} every fault has a test that needs no such value.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function whyNoShorter(failing: readonly Trial[]): string {
  const ratio = largest(
    failing.map(({ ours }) => Number(ours.controllableVectors) / Number(ours.observableVectors)),
  );
  return `There it is ${ratio > 1 ? `at most ${Math.ceil(100 * (ratio - 1))}% longer` : 'as long'}. ${UNKNOWN_CAUSE}`;
}

export const TESTABLE_GATING: PaperTable = {
  paper: 'Favalli, Benini and De Micheli: Design for testability of gated-clock FSMs',
  title: 'Tables 1 and 2: testing the variants',
  claim: 'Observing the clock gate leaves a few faults untestable; controlling it too leaves none.',
  claims: [
    {
      text: 'Control gives full coverage',
      holds: ({ controllableCoverage }) => controllableCoverage === 100,
    },
    {
      text: 'Observing alone falls short',
      holds: ({ observableCoverage }) => isBelow(observableCoverage, 100),
      why: whyObservingSuffices,
    },
    {
      text: 'Control shortens the test',
      holds: ({ controllableVectors, observableVectors }) => isBelow(controllableVectors, observableVectors),
      why: whyNoShorter,
    },
  ],
  method:
    'Exact tests from reset, with the likeliest self-loops within the default budget, whether or not they save switching. Vectors are counted under the paper’s conditions, not the lab’s: the controllable test is made afresh, and the observable one covers the model’s multiplexers too. The paper’s machine “test” is unpublished.',
  circuits: 'state tables',
  columns: columnsOf({
    originalVectors: 'Vectors, original',
    controllableVectors: 'Vectors, controllable',
    controllableCoverage: 'Coverage, controllable',
    observableVectors: 'Vectors, observable',
    observableCoverage: 'Coverage, observable',
  }),
  evidence: columnsOf({ withheld: 'Values withheld, %', switchingSaved: 'Switching saved, %' }),
  chart: [
    {
      title: 'Coverage in %, from observable to controllable',
      from: 'observableCoverage',
      key: 'controllableCoverage',
    },
    {
      title: 'Vectors, from observable to controllable',
      from: 'observableVectors',
      key: 'controllableVectors',
      isLogarithmic: true,
    },
  ],
  examples: ['press.kiss2', 'alarm.kiss2'],
  rows: printedRows(`
      bbtas 41 28 100 49 98.1 | bbara 178 109 100 187 99.0 | bbsse 177 187 100 241 98.7
      lion9 104 102 100 133 98.3 | keyb 281 302 100 315 100 | styr 146 818 100 882 98.0
      s420 218 288 100 310 98.7 | scf 934 1020 100 1125 98.2`),
};
