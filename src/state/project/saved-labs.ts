// What the labs' long searches found, in the form in which a project keeps it.

import { flipFlopName, type Circuit } from '../../engine/circuit/circuit';
import { fullScan, makeDesign } from '../../engine/circuit/design';
import { faultName, faultNamed, type Fault } from '../../engine/circuit/faults';
import type { LabResult } from '../../engine/formats/documents/lab-results';
import { designNamed, namedDesign } from '../../engine/formats/documents/named-design';
import type { Trial } from '../../engine/labs/datapath/scan-selection';
import { DEFAULT_LAB } from '../../engine/labs/parallel-sat/settings';
import type { FaultResult } from '../../engine/labs/parallel-sat/study';
import { range } from '../../engine/support/lists';
import { memo } from '../../engine/support/memo';
import { adoptFinished, useJobs, type JobRecord } from '../workspace/jobs';
import { restorePairs, savedPairsOf } from './saved-pairs';
import { useSavedTests } from './saved-tests';

const MOST_KEPT = 12;

type LabRecord = JobRecord<'parallelSatStudy'> | JobRecord<'scanSelection'> | JobRecord<'shortestTests'>;

const LAB_JOBS: readonly string[] = ['parallelSatStudy', 'scanSelection', 'shortestTests'];

function finishedLabs(records: readonly JobRecord[]): LabRecord[] {
  return records.filter(({ name, result }) => result && LAB_JOBS.includes(name)) as LabRecord[];
}

const savedForm = memo((record: LabRecord): LabResult[] => {
  const { circuit } = record.design;
  const nameOf = (fault: Fault): string => faultName(circuit, fault);
  const names = (flipFlops: readonly number[]): string[] =>
    flipFlops.map((each) => flipFlopName(circuit, each));
  const named = (trial: Trial): Omit<Trial, 'scan'> & { scan: string[] } => ({
    ...trial,
    scan: names(trial.scan),
  });
  if (!record.result) return [];
  if (record.name === 'parallelSatStudy') {
    const { hardFaults, results } = record.result;
    return [
      {
        lab: 'parallel-sat',
        settings: record.values[0],
        hardFaults: hardFaults.map(nameOf),
        results: results.map((result) => ({ ...result, fault: nameOf(result.fault) })),
      },
    ];
  }
  if (record.name === 'scanSelection') {
    const { fullScanDetected, searches, cycleBreaking } = record.result;
    return [
      {
        lab: 'datapath',
        wanted: [...record.values[0]],
        start: record.design.start,
        fullScanDetected,
        searches: searches.map((search) => ({
          ...search,
          pool: names(search.pool),
          trials: search.trials.map(named),
          scan: names(search.scan),
          dropping: search.dropping && {
            ...search.dropping,
            trials: search.dropping.trials.map(named),
            scan: names(search.dropping.scan),
          },
        })),
        cycleBreaking: cycleBreaking && named(cycleBreaking),
      },
    ];
  }
  const { hardestFault, histogram } = record.result;
  return [
    {
      ...record.result,
      lab: 'shortest-tests',
      design: namedDesign(record.design),
      histogram: [...histogram],
      hardestFault: hardestFault === null ? null : nameOf(hardestFault),
    },
  ];
});

export function labResultsOf(circuit: Circuit): LabResult[] {
  return finishedLabs(useJobs.getState().records)
    .filter(({ design }) => design.circuit === circuit)
    .slice(-MOST_KEPT)
    .flatMap(savedForm)
    .concat(savedPairsOf(circuit));
}

/** Lists them as finished jobs of `circuit`. They may be in the names of another circuit with the same structure. */
export function restoreLabResults(circuit: Circuit, saved: readonly LabResult[], namedFor = circuit): void {
  const numbers = new Map(range(circuit.flipFlopCount).map((each) => [flipFlopName(namedFor, each), each]));
  const flipFlops = (names: readonly string[]): number[] => names.flatMap((name) => numbers.get(name) ?? []);
  const numbered = (trial: Omit<Trial, 'scan'> & { scan: string[] }): Trial => ({
    ...trial,
    scan: flipFlops(trial.scan),
  });
  const faults = (name: string): Fault[] => [faultNamed(namedFor, name)].filter((fault) => fault !== null);
  for (const result of saved) {
    if (result.lab === 'transition') restorePairs(circuit, result, namedFor);
    else if (result.lab === 'parallel-sat') {
      adoptFinished('parallelSatStudy', fullScan(circuit), [{ ...DEFAULT_LAB, ...result.settings }], {
        hardFaults: result.hardFaults.flatMap(faults),
        results: result.results.flatMap((row) =>
          faults(row.fault).map((fault) => ({ ...row, fault }) as FaultResult),
        ),
      });
    } else if (result.lab === 'datapath') {
      adoptFinished('scanSelection', makeDesign(circuit, { start: result.start }), [result.wanted, true], {
        fullScanDetected: result.fullScanDetected,
        searches: result.searches.map((search) => ({
          ...search,
          pool: flipFlops(search.pool),
          trials: search.trials.map(numbered),
          scan: flipFlops(search.scan),
          dropping: search.dropping && {
            ...search.dropping,
            trials: search.dropping.trials.map(numbered),
            scan: flipFlops(search.dropping.scan),
          },
        })),
        cycleBreaking: result.cycleBreaking && numbered(result.cycleBreaking),
      });
    } else {
      const design = designNamed(result.design, makeDesign(namedFor), () => undefined);
      adoptFinished('shortestTests', makeDesign(circuit, design), [], {
        ...result,
        hardestFault: faults(result.hardestFault ?? '').at(0) ?? null,
      });
    }
  }
}

// Progress changes the jobs many times a second, and is nothing to save.
useJobs.subscribe(({ records }, before) => {
  if (finishedLabs(records).some((record) => !before.records.includes(record))) useSavedTests.setState({});
});
