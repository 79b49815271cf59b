import { useState, type ReactElement } from 'react';
import { designName, fullyScanned, type Design } from '../../engine/circuit/design';
import { testerCycles } from '../../engine/circuit/steps';
import { pin, useDesign, useDocument } from '../../state/project/document';
import { coverageOf, generate, useFlowSettings } from '../../state/features/generation';
import { jobKey, useJobs, type JobRecord } from '../../state/workspace/jobs';
import { designKey } from '../../state/workspace/keys';
import { designFor, type Wishes } from '../../state/features/partition';
import { pinSelfTest } from '../../state/features/self-test';
import { generatePairs } from '../../state/features/transition';
import { setView, useView } from '../../state/workspace/view';
import { Segmented } from '../kit/controls';
import { CoverageChart } from '../pictures/CoverageChart';
import { Empty, Pane, Section, Split, Workspace } from '../kit/panels';
import { GenerationSettings } from '../test/Settings';
import { Difference } from './Difference';
import { DesignTable, type Entry } from './DesignTable';
import { EffortView } from './EffortView';
import { useSelfTestEntries } from './self-test-entries';
import { useTransitionEntries } from './transition-entries';

const PRESETS: readonly [string, Wishes][] = [
  ['One clock', {}],
  ['Two clocks', { clocks: 2 }],
  ['Fewest acyclic clocks', { clocks: 'auto' }],
  ['Takase’s groups', { method: 'init' }],
  ['Scan the cycles', { scan: 'cycles' }],
  ['Full scan', { scan: 'full' }],
];

export default function CompareStage(): ReactElement {
  const comparison = useView((view) => view.comparison);
  // Without flip-flops there is only one design.
  if (useDesign().circuit.flipFlopCount === 0) return <CoverageView />;
  const title = (
    <Segmented<typeof comparison>
      label="What to compare"
      value={comparison}
      options={[
        ['coverage', 'Coverage'],
        ['effort', 'Search effort'],
      ]}
      onChange={(chosen) => setView({ comparison: chosen })}
    />
  );
  return comparison === 'effort' ? <EffortView title={title} /> : <CoverageView title={title} />;
}

function CoverageView({ title }: { title?: ReactElement }): ReactElement {
  const [design, pins] = [useDesign(), useDocument((document) => document.pins)];
  const settings = useFlowSettings();
  const records = useJobs((jobs) => jobs.records);
  const hasFlipFlops = design.circuit.flipFlopCount > 0;
  const [unit, setUnit] = useState('vectors');
  // Only runs with the same settings are compared, so that the designs alone make the difference.
  const entries = pins.map((pinned, index): Entry => {
    const key = jobKey('generate', pinned, [settings]);
    return {
      index,
      design: pinned,
      job: records.find((record) => record.key === key) as JobRecord<'generate'> | undefined,
    };
  });
  const missing = entries.filter(({ job }) => !job);
  const series = entries.flatMap(({ index, design: pinned, job }) => {
    const coverage = coverageOf(job);
    const stretch =
      unit === 'vectors' ? undefined : (vectors: number): number => testerCycles(pinned, vectors);
    return coverage ? { index, name: designName(pinned), coverage, stretch } : [];
  });
  const further = [...useSelfTestEntries(), ...useTransitionEntries()].map((entry, place) => ({
    ...entry,
    index: entries.length + place,
  }));
  const furtherSeries = further.flatMap(({ index, name, coverage, cycles }) =>
    coverage ? { index, name, coverage, stretch: unit === 'vectors' ? undefined : cycles } : [],
  );
  const runs = [...entries.map(({ index, job }) => ({ index, run: job?.result?.run })), ...further];
  const add = (added: Design | null): void =>
    void (
      added &&
      entries.every((entry) => designKey(entry.design) !== designKey(added) || !entry.job) &&
      generate(added)
    );

  const inspector = (
    <>
      <Section title="Designs">
        <div className="button-row">
          <button
            disabled={pins.some((pinned) => designKey(pinned) === designKey(design))}
            onClick={() => pin(design)}
          >
            Pin the current design
          </button>
        </div>
        <p className="muted">
          {hasFlipFlops
            ? 'Or add and run a standard one:'
            : 'Without flip-flops, there are no clocks to split and nothing to scan.'}
        </p>
        <div className="button-row">
          {hasFlipFlops &&
            PRESETS.map(([label, recipe]) => (
              <button key={label} onClick={() => void designFor(recipe).then(add)}>
                {label}
              </button>
            ))}
          <button onClick={pinSelfTest}>Self-test</button>
          <button onClick={() => (add(fullyScanned(design)), generatePairs(fullyScanned(design)))}>
            Transition faults
          </button>
        </div>
      </Section>
      <Section title="Generate">
        <GenerationSettings />
        <div className="button-row">
          <button
            className="primary"
            disabled={pins.length === 0}
            onClick={() =>
              (missing.length > 0 ? missing : entries).forEach((entry) => generate(entry.design))
            }
          >
            {missing.length > 0 || pins.length === 0 ? 'Generate what is missing' : 'Generate all again'}
          </button>
        </div>
      </Section>
    </>
  );
  const tools = (hasFlipFlops || further.length > 0) && (
    <Segmented
      label="Horizontal axis"
      value={unit}
      options={[
        ['vectors', 'Vectors'],
        ['tester cycles', 'Tester cycles'],
      ]}
      onChange={setUnit}
    />
  );
  return (
    <Workspace inspector={inspector} drawer={<DesignTable {...{ entries, further }} />} drawerShare={30}>
      <Split>
        <Pane label="Coverage" {...{ title, tools }}>
          {series.length + furtherSeries.length > 0 ? (
            <CoverageChart series={[...series, ...furtherSeries]} unit={unit} />
          ) : (
            <Empty>
              Every design that you generate tests for gets a curve here.
              {hasFlipFlops && ' Try “One clock”, then “Two clocks”.'}
            </Empty>
          )}
        </Pane>
        <Difference entries={runs} />
      </Split>
    </Workspace>
  );
}
