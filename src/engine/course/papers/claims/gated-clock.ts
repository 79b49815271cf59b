import { isBelow } from '../figures';
import { columnsOf, printedRows, type PaperTable } from '../table';

export const TESTABLE_GATING: PaperTable = {
  paper: 'Favalli, Benini and De Micheli: Design for testability of gated-clock FSMs',
  title: 'Tables 1 and 2: testing the variants',
  claim:
    'Observing the line that stops the clock leaves a few faults untestable; controlling it too leaves none, with a shorter test.',
  claims: [
    {
      text: 'Control gives full coverage',
      holds: ({ controllableCoverage }) => controllableCoverage === 100,
    },
    {
      text: 'Observing alone falls short',
      holds: ({ observableCoverage }) => isBelow(observableCoverage, 100),
    },
    {
      text: 'Control shortens the test',
      holds: ({ controllableVectors, observableVectors }) => isBelow(controllableVectors, observableVectors),
    },
  ],
  method: 'Exact tests from reset, with the default budget. The paper’s machine “test” is unpublished.',
  circuits: 'state tables',
  columns: columnsOf({
    originalVectors: 'Vectors, original',
    controllableVectors: 'Vectors, controllable',
    controllableCoverage: 'Coverage, controllable',
    observableVectors: 'Vectors, observable',
    observableCoverage: 'Coverage, observable',
  }),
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
  examples: ['alarm.kiss2'],
  rows: printedRows(`
      bbtas 41 28 100 49 98.1 | bbara 178 109 100 187 99.0 | bbsse 177 187 100 241 98.7
      lion9 104 102 100 133 98.3 | keyb 281 302 100 315 100 | styr 146 818 100 882 98.0
      s420 218 288 100 310 98.7 | scf 934 1020 100 1125 98.2`),
};
