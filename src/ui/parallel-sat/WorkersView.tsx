import { useEffect, useState, type ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { handOversIn, loadOf, type Attempt } from '../../engine/sat/parallel/attempt';
import type { LabSettings } from '../../engine/labs/parallel-sat/study';
import { timeText } from '../../engine/labs/parallel-sat/table';
import { sum } from '../../engine/support/lists';
import { percent } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { cancelJobs, startJob, useJob } from '../../state/workspace/jobs';
import { Segmented } from '../kit/controls';
import { Empty, Figures, Pane, Split } from '../kit/panels';
import { SearchTree } from './SearchTree';
import { Timeline } from './Timeline';

const VERDICTS: Readonly<Record<Attempt['verdict'], string>> = {
  solved: 'a test',
  unsatisfiable: 'redundant',
  'timed out': 'timed out',
  lost: 'aborted',
};

export function WorkersView({
  design,
  fault,
  settings,
}: {
  design: Design;
  fault: Fault;
  settings: LabSettings;
}): ReactElement {
  const job = useJob('sharedSearch', design, fault, settings);
  const formula = useTask('larrabeeFormula', design, fault).value;
  const [chosen, setChosen] = useState<Attempt | null>(null);
  useEffect(() => {
    void startJob('sharedSearch', design, [fault, settings], { label: 'Sharing the search' });
    return () => cancelJobs('sharedSearch');
  }, [design, fault, settings]);
  if (!job?.result || !formula) return <Empty>{job ? 'Searching…' : ''}</Empty>;

  const { attempts, result } = job.result;
  const attempt = chosen && attempts.includes(chosen) ? chosen : attempts[attempts.length - 1];
  const { busy, available } = loadOf(attempt);
  const sent = (type: 'idle' | 'done' | 'stop'): number => sum(attempt.peers.map((peer) => peer.sent[type]));
  const tools = (
    <Segmented
      label="Ordering"
      value={attempt}
      options={attempts.map((each) => [each, each.ordering])}
      onChange={setChosen}
    />
  );
  return (
    <div className="stack">
      <header className="headline">
        <Figures
          figures={[
            [
              'Verdict',
              attempt.verdict === 'solved' && result.status !== 'detected'
                ? 'aborted'
                : VERDICTS[attempt.verdict],
            ],
            [settings.simulated ? 'Simulated time' : 'Time', timeText(attempt.time, settings.simulated)],
            ['Utilisation', percent(busy, available), 'utilisation'],
            ['Hand-overs', handOversIn(attempt), 'splitting'],
            ['Idle, done, stop messages', [sent('idle'), sent('done'), sent('stop')].join(', '), 'messages'],
          ]}
        />
      </header>
      <Split share={52}>
        <Pane label="Timeline" tools={tools}>
          <Timeline attempt={attempt} />
        </Pane>
        <Pane label="Search tree">
          <SearchTree circuit={design.circuit} {...{ formula, attempt }} />
        </Pane>
      </Split>
    </div>
  );
}
