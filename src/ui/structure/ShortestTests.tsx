import type { ReactElement } from 'react';
import { EXACT_LIMITS, suitsExactSearch } from '../../engine/atpg/exact/limits';
import { faultName } from '../../engine/circuit/faults';
import { largest } from '../../engine/support/lists';
import { useDesign } from '../../state/project/document';
import { startJob, useJob } from '../../state/workspace/jobs';
import { selectFault } from '../../state/workspace/selection';
import { Figures, Section } from '../kit/panels';
import { SavePicture } from '../kit/saving';
import { Term } from '../kit/Tip';

const CHART = { width: 240, height: 36 };

/** What the bound estimates, found exactly where the circuit is small enough. */
export function ShortestTestsSection(): ReactElement {
  const design = useDesign();
  const job = useJob('shortestTests', design);
  const found = job?.result ?? job?.progress;
  const title = <Term name="longestShortest">Longest shortest test</Term>;
  if (!suitsExactSearch(design))
    return (
      <Section title={title}>
        <p className="muted">Too large to find exactly. {EXACT_LIMITS}</p>
      </Section>
    );
  const start = (): void =>
    void startJob('shortestTests', design, [], { label: 'Finding every shortest test' });
  const button = (
    <div className="button-row">
      <button disabled={job && !job.result} onClick={start}>
        Find it exactly
      </button>
    </div>
  );
  if (!found) return <Section title={title}>{button}</Section>;

  const { longest, hardestFault, histogram, unsettled, unclassified } = found;
  const [tallest, barWidth] = [Math.sqrt(largest(histogram)), CHART.width / Math.max(1, longest)];
  return (
    <Section title={title}>
      <p>
        <span className="large-figure" data-testid="longest-shortest">
          {unsettled > 0 && '≥ '}
          {longest}
        </span>{' '}
        {hardestFault !== null && (
          <>
            vectors, for{' '}
            <button className="link" onClick={() => selectFault(hardestFault)}>
              {faultName(design.circuit, hardestFault)}
            </button>
          </>
        )}
      </p>
      <div className="savable">
        <svg
          data-picture="shortest tests"
          className="histogram"
          viewBox={`0 0 ${CHART.width} ${CHART.height + 14}`}
          role="img"
          aria-label="Faults by the length of their shortest test"
        >
          {histogram.map(
            (count, length) =>
              count > 0 && (
                <rect
                  key={length}
                  x={(length - 1) * barWidth}
                  width={0.85 * barWidth}
                  y={CHART.height * (1 - Math.sqrt(count) / tallest)}
                  height={(CHART.height * Math.sqrt(count)) / tallest}
                >
                  <title>{`${count} of length ${length}`}</title>
                </rect>
              ),
          )}
          <text y={CHART.height + 8}>1</text>
          <text x={CHART.width / 2} y={CHART.height + 8} textAnchor="middle">
            faults by test length
          </text>
          <text x={CHART.width} y={CHART.height + 8} textAnchor="end">
            {longest}
          </text>
        </svg>
        <SavePicture />
      </div>
      <Figures
        figures={[
          ['Testable', found.testable, 'detected'],
          ['Untestable, three-valued', found.untestable, 'threeValued'],
          ['Undetectable at all', `${unclassified > 0 ? '≥ ' : ''}${found.undetectable}`, 'undetectable'],
          ...(unsettled > 0 ? [['Not settled', unsettled] as const] : []),
        ]}
      />
      {unsettled > 0 && button}
    </Section>
  );
}
