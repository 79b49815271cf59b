import type { ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import { LAUNCH_NAMES, launchName, type Launch } from '../../engine/circuit/transitions';
import { capitalised, percent } from '../../engine/support/words';
import { aidOffText, useAidOff } from '../../state/features/aids';
import { changeSettings, generate, useGeneration } from '../../state/features/generation';
import { generatePairs, savePairs, useStuckAtYield, type PairJob } from '../../state/features/transition';
import { cancelJobs } from '../../state/workspace/jobs';
import { setView } from '../../state/workspace/view';
import { Field, NumberInput } from '../kit/controls';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';
import { seriesClass, seriesLetter } from '../pictures/CoverageChart';
import { PAIR_FIGURES } from './figures';
import { shortLaunchName } from './reach';

interface Props {
  readonly design: Design;
  readonly launch: Launch;
  readonly jobs: Partial<Record<Launch, PairJob>>;
}

export function GenerateSections({ design, launch, jobs }: Props): ReactElement {
  const [seed, isOff] = [useGeneration(({ settings }) => settings.seed), useAidOff('generate')];
  const begun = LAUNCH_NAMES.flatMap((each) => jobs[each] ?? []);
  const running =
    begun.find(({ status }) => status === 'running') ?? begun.find(({ status }) => status === 'waiting');
  const cut = begun.find(({ result }) => result && result.endedBy !== 'completion')?.result;
  const result = jobs[launch]?.result;
  const yields = [useStuckAtYield(design, 'capture'), useStuckAtYield(design, 'shift')];
  return (
    <>
      <Section title="Generate">
        <Field caption={<Term name="seed">Seed</Term>}>
          <NumberInput
            label="Seed"
            value={seed}
            min={0}
            max={2 ** 32 - 1}
            onChange={(chosen) => changeSettings({ seed: chosen })}
          />
        </Field>
        {isOff && <p className="muted">{aidOffText('generate')}</p>}
        <div className="button-row">
          <button
            className="primary"
            disabled={isOff && !running}
            onClick={() => (running ? cancelJobs('generatePairs') : generatePairs(design))}
          >
            {running ? 'Stop, and keep the result' : 'Generate pairs'}
          </button>
        </div>
      </Section>
      {begun.length > 0 && (
        <Section title="Result">
          {running && (
            <p>
              {running.progress?.phase ?? 'Starting'}: {launchName(design, running.values[0].launch)}…
            </p>
          )}
          {cut && <p>Ended by {cut.endedBy}, so some faults are neither detected nor proved untestable.</p>}
          <table className="plain launches" aria-label="Launches compared">
            <thead>
              <tr>
                <td />
                {LAUNCH_NAMES.map((each, index) => (
                  <th key={each} className={seriesClass(index)}>
                    <b>{seriesLetter(index)}</b> {capitalised(shortLaunchName(design, each))}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {PAIR_FIGURES.map(([label, term, figure]) => (
                <tr key={label}>
                  <th scope="row">
                    <Term name={term}>{running && term === 'aborted' ? 'Open' : label}</Term>
                  </th>
                  {LAUNCH_NAMES.map((each) => {
                    const coverage = jobs[each]?.result ?? jobs[each]?.progress;
                    return (
                      <td key={each}>{coverage ? figure(coverage, design).toLocaleString('en') : '–'}</td>
                    );
                  })}
                </tr>
              ))}
              <tr>
                <th scope="row">
                  <Term name="stuckAtYield">Stuck-at test</Term>
                </th>
                {yields.some(Boolean) ? (
                  yields.map((each, index) => (
                    <td key={index}>{each ? percent(each.detected, each.faults) : '–'}</td>
                  ))
                ) : (
                  <td colSpan={2}>
                    <button disabled={isOff} onClick={() => void generate(design)}>
                      Try it
                    </button>
                  </td>
                )}
              </tr>
            </tbody>
          </table>
          {result && (
            <div className="button-row">
              <button onClick={() => savePairs(design, result, '.json')}>Save the pairs</button>
              <button onClick={() => setView({ stage: 'compare', comparison: 'coverage' })}>Compare</button>
            </div>
          )}
        </Section>
      )}
    </>
  );
}
