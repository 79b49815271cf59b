import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { ScanSelection, Search, Trial } from '../../engine/labs/datapath/scan-selection';
import { largest } from '../../engine/support/lists';
import { useCircuit } from '../../state/project/document';
import { useSize } from '../kit/hooks';
import { Pane } from '../kit/panels';
import { SavePicture } from '../kit/saving';
import { classes } from '../kit/text';

export const SEARCH_NAMES = { all: 'From all flip-flops', rtl: 'From the preselected' } as const;

const [HEADING, GUTTER, LABEL] = [42, 56, 130];
const ROW = { least: 12, most: 26 };

/** The paper's runs, and below them those that drop members. */
function runsOf({ trials, dropping }: Search): { trial: Trial; label: string; isDropping: boolean }[] {
  return [
    ...trials.map((trial, run) => ({ trial, label: `run ${run + 1}`, isDropping: false })),
    ...(dropping?.trials ?? []).map((trial, run) => ({ trial, label: `drop ${run + 1}`, isDropping: true })),
  ];
}

/** The stretches of the ranked list that are scanned, as [first, length]. */
function stretchesOf(pool: readonly number[], scan: readonly number[]): [number, number][] {
  const scanned = new Set(scan);
  const stretches: [number, number][] = [];
  pool.forEach((flipFlop, place) => {
    if (!scanned.has(flipFlop)) return;
    if (scanned.has(pool[place - 1])) stretches[stretches.length - 1][1]++;
    else stretches.push([place, 1]);
  });
  return stretches;
}

/** A bar for each run of the test generator, filled where a flip-flop is scanned. */
export function SearchChart({
  selection: { searches, fullScanDetected },
  isRunning,
}: {
  selection: ScanSelection;
  isRunning: boolean;
}): ReactElement {
  const { flipFlopCount } = useCircuit();
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const column = width / Math.max(1, searches.length);
  const x = scaleLinear([0, flipFlopCount], [0, Math.max(0, column - GUTTER - LABEL)]);
  const rowCount = largest(searches.map((search) => runsOf(search).length + Number(!search.isDone)));
  const row = Math.max(ROW.least, Math.min(ROW.most, (height - HEADING - 8) / rowCount));
  const bar = (first: number, length: number): Record<'x' | 'y' | 'width' | 'height', number> => ({
    x: GUTTER - 4 + x(first),
    y: -row / 3,
    width: Math.max(2, x(length)),
    height: (2 * row) / 3,
  });
  return (
    <Pane
      label="Dichotomic search"
      tools={
        <span className="muted">
          Each bar shows one run’s scan flip-flops, in ranked order. Do they detect the{' '}
          {fullScanDetected.toLocaleString('en')} faults of full scan?
        </span>
      }
    >
      <div className="runs" ref={frame}>
        <div className="scroller" tabIndex={0}>
          <svg
            data-picture="scan search"
            className="trials"
            role="img"
            aria-label="The runs of each search"
            height={HEADING + row * rowCount}
          >
            {searches.map((search, index) => {
              const { candidates, pool, widenedTo, trials, scan, dropping, isDone } = search;
              const runs = runsOf(search);
              return (
                <g key={candidates} transform={`translate(${index * column + 12},0)`}>
                  <text className="heading" y={12}>
                    {SEARCH_NAMES[candidates]}
                  </text>
                  <text
                    y={28}
                  >{`${pool.length} candidate flip-flops${widenedTo ? `, after widening to ${widenedTo}` : ''}`}</text>
                  {runs.length > trials.length && (
                    <path className="divide" d={`M0,${HEADING + row * trials.length}h${column - 40}`} />
                  )}
                  {runs.map(({ trial, label, isDropping }, run) => {
                    const keeps = trial.detected === fullScanDetected;
                    const isBest = String(trial.scan) === String(isDropping ? dropping?.scan : scan);
                    return (
                      <g
                        key={run}
                        className={classes(keeps ? 'keeps' : 'falls-short', isBest && 'best')}
                        transform={`translate(0,${HEADING + row * (run + 0.5)})`}
                      >
                        <text>{label}</text>
                        <rect className="track" {...bar(0, flipFlopCount)} />
                        {stretchesOf(pool, trial.scan).map(([first, length]) => (
                          <rect key={first} {...bar(first, length)} />
                        ))}
                        <text className="outcome" x={GUTTER + 4 + x(flipFlopCount)}>
                          {`${trial.scan.length}: ${keeps ? 'enough' : 'falls short'}`}
                        </text>
                      </g>
                    );
                  })}
                  {!isDone && (
                    <text y={HEADING + row * (runs.length + 0.5)}>{isRunning ? 'running…' : 'stopped'}</text>
                  )}
                </g>
              );
            })}
          </svg>
        </div>
        <SavePicture />
      </div>
    </Pane>
  );
}
