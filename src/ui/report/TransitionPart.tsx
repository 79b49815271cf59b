import type { ReactElement } from 'react';
import { fullyScanned } from '../../engine/circuit/design';
import { LAUNCH_NAMES, launchName } from '../../engine/circuit/transitions';
import { counted } from '../../engine/support/words';
import { useJobsByLaunch } from '../../state/features/transition';
import { useDesign } from '../../state/project/document';
import { CoverageChart, seriesLetter } from '../pictures/CoverageChart';
import { PAIR_FIGURES } from '../transition/figures';
import { reachCounts, reachName } from '../transition/reach';
import { Part, Picture, Rows } from './parts';

/** Nothing, unless pairs have been generated. */
export function TransitionPart(): ReactElement | null {
  const design = fullyScanned(useDesign());
  const jobs = useJobsByLaunch(design);
  const series = LAUNCH_NAMES.flatMap((launch, index) => {
    const coverage = jobs[launch]?.result;
    return coverage ? { index, name: launchName(design, launch), coverage } : [];
  });
  if (series.length === 0) return null;
  const counts = reachCounts({ capture: jobs.capture?.result?.run, shift: jobs.shift?.result?.run });
  return (
    <Part title="Transition faults">
      <Rows
        headings={['Launch', ...PAIR_FIGURES.map(([label]) => label)]}
        rows={series.map(({ index, name, coverage }) => [
          `${seriesLetter(index)}: ${name}`,
          ...PAIR_FIGURES.map(([, , figure]) => figure(coverage, design)),
        ])}
      />
      {series.length > 1 && (
        <p>
          Testable:{' '}
          {counts
            .map(([reach, count]) => `${counted(count, 'fault')} ${reachName(design, reach)}`)
            .join(', ')}
          .
        </p>
      )}
      <Picture caption="Coverage of the transition faults, pair by pair.">
        <CoverageChart series={series} unit="pairs" />
      </Picture>
    </Part>
  );
}
