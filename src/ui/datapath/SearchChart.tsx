import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { ScanSelection } from '../../engine/labs/datapath/scan-selection';
import { largest } from '../../engine/support/lists';
import { useCircuit } from '../../state/project/document';
import { useSize } from '../kit/hooks';
import { Pane } from '../kit/panels';
import { SavePicture } from '../kit/saving';
import { classes } from '../kit/text';

export const SEARCH_NAMES = { all: 'From all flip-flops', rtl: 'From the preselected' } as const;

const [HEADING, GUTTER, LABEL] = [42, 52, 150];

/** A bar for each run of the test generator, as long as its scan chain. */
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
  const row = Math.max(
    0,
    Math.min(26, (height - HEADING - 4) / (1 + largest(searches.map(({ trials }) => trials.length)))),
  );
  return (
    <Pane
      label="Dichotomic search"
      tools={
        <span className="muted">
          Each bar is one run; does it still detect the {fullScanDetected.toLocaleString('en')} faults of full
          scan?
        </span>
      }
    >
      <div className="viewport" ref={frame}>
        <svg data-picture="scan search" className="trials" role="img" aria-label="The runs of each search">
          {searches.map(({ candidates, pool, widenedTo, trials, scan, isDone }, index) => (
            <g key={candidates} transform={`translate(${index * column + 12},0)`}>
              <text className="heading" y={12}>
                {SEARCH_NAMES[candidates]}
              </text>
              <text
                y={28}
              >{`${pool.length} candidates${widenedTo ? `, after widening to ${widenedTo}` : ''}`}</text>
              {trials.map((trial, run) => {
                const keeps = trial.detected === fullScanDetected;
                return (
                  <g
                    key={run}
                    className={classes(keeps ? 'keeps' : 'falls-short', trial.scan === scan && 'best')}
                    transform={`translate(0,${HEADING + row * (run + 0.5)})`}
                  >
                    <text>run {run + 1}</text>
                    <rect
                      className="track"
                      x={GUTTER - 8}
                      y={-row / 3}
                      width={x(flipFlopCount)}
                      height={(2 * row) / 3}
                    />
                    <rect
                      x={GUTTER - 8}
                      y={-row / 3}
                      width={Math.max(2, x(trial.scan.length))}
                      height={(2 * row) / 3}
                    />
                    <text
                      className="outcome"
                      x={GUTTER + x(flipFlopCount)}
                    >{`${trial.scan.length}: ${keeps ? 'enough' : 'falls short'}`}</text>
                  </g>
                );
              })}
              {!isDone && (
                <text y={HEADING + row * (trials.length + 0.5)}>
                  {isRunning ? `run ${trials.length + 1}…` : 'stopped'}
                </text>
              )}
            </g>
          ))}
        </svg>
        <SavePicture />
      </div>
    </Pane>
  );
}
