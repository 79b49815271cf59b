import type { ReactElement } from 'react';
import { ENGINES } from '../../engine/atpg/engines';
import { PROOFS } from '../../engine/atpg/verdicts';
import { isCombinational, type Design } from '../../engine/circuit/design';
import { counted } from '../../engine/support/words';
import { currentDocument, useDesign } from '../../state/project/document';
import { aidOffText, useAidOff } from '../../state/features/aids';
import { coverageOf, generate, useGenerated } from '../../state/features/generation';
import type { JobRecord } from '../../state/workspace/jobs';
import { showWorked } from '../../state/features/worked';
import { clearSelection } from '../../state/workspace/selection';
import { Section } from '../kit/panels';
import { CountedFaults } from './FaultListChoice';
import { LengthBound, useIncompatibleFaults } from './LengthBound';
import { CoverageFigures, Results } from './Results';
import { GenerationSettings } from './Settings';
import { StartAdvice, StartState } from './StartState';

export function Coverage(): ReactElement {
  const design = useDesign();
  const job = useGenerated(design);
  const coverage = coverageOf(job);
  const isRunning = job && job.status !== 'done';
  const isOff = useAidOff('generate');
  const incompatible = useIncompatibleFaults(design, job?.result?.run);
  const inspector = (
    <>
      <Section title="Generate">
        <GenerationSettings />
        <StartState />
        {isOff && <p className="muted">{aidOffText('generate')}</p>}
        <div className="button-row">
          <button
            className="primary"
            disabled={isOff && !isRunning}
            onClick={isRunning ? job.cancel : () => generate(design)}
          >
            {isRunning ? 'Stop, and keep the result' : 'Generate tests'}
          </button>
        </div>
      </Section>
      {job && coverage && (
        <Section title="Result">
          <p data-testid="run-verdict">{verdictOn(design, job)}</p>
          {job.result && (
            <StartAdvice
              tally={coverage.tally}
              isGenerated={job.result.endedBy === 'completion'}
              onReset={() => generate(currentDocument().design)}
            />
          )}
          <CoverageFigures
            {...{ design, coverage }}
            statuses={[
              ['Untestable', coverage.tally.untestable, 'untestable'],
              [isRunning ? 'Open' : 'Aborted', coverage.tally.aborted, 'aborted'],
            ]}
          />
          {incompatible && (
            <LengthBound design={design} faults={incompatible} length={coverage.tally.vectors} />
          )}
          {job.result && (
            <button onClick={() => (clearSelection(), showWorked('simulation', { source: 'generated' }))}>
              List the vectors and responses
            </button>
          )}
          <CountedFaults sample={job.values[0].sample} />
          <p className="muted">
            {ENGINES[job.values[0].engine].label} engine, seed {job.values[0].seed}.
          </p>
        </Section>
      )}
    </>
  );
  return (
    <Results
      {...{ design, coverage, inspector }}
      run={job?.result?.run}
      fewestVectors={incompatible?.length}
      invitation={isRunning ? 'Starting…' : 'Press “Generate tests” to see coverage grow, vector by vector.'}
    />
  );
}

function verdictOn(
  design: Design,
  { result, progress, values: [{ sample, faults }] }: JobRecord<'generate'>,
): string {
  if (!result) return `Running: ${progress?.phase}…`;
  const { aborted } = result.tally;
  const among = faults ? ' on this list' : sample === undefined ? '' : ' on the sample';
  if (aborted === 0) {
    const startsAtX = design.start === 'unknown' && !isCombinational(design);
    const restsOnX =
      startsAtX && [...result.run.proofs.values()].some((proof) => PROOFS[proof].logic !== 'any');
    const logic = restsOnX ? ' in simulation with X' : '';
    return `Done. This is the design’s ceiling${among}${logic}: every fault is detected or proved untestable.`;
  }
  const ending = result.endedBy === 'completion' ? 'Done' : `Ended by ${result.endedBy}`;
  return `${ending}. The design’s ceiling${among} may be higher, by at most ${counted(aborted, 'fault')}.`;
}
