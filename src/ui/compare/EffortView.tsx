// What PODEM spends on each fault under two designs.

import { ArrowLeft } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { EffortPair } from '../../engine/atpg/podem/effort';
import { designName, planOf, type Design } from '../../engine/circuit/design';
import { faultName } from '../../engine/circuit/faults';
import { counted } from '../../engine/support/words';
import { useSearchSettings } from '../../state/features/podem';
import { useRivals } from '../../state/features/rivals';
import { useDesign, useDocument } from '../../state/project/document';
import { startJob, useJob } from '../../state/workspace/jobs';
import { designKey } from '../../state/workspace/keys';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';
import { Field, Select } from '../kit/controls';
import { Empty, Pane, Section, Workspace } from '../kit/panels';
import { Aided } from '../lessons/Aided';
import { SearchKind } from '../podem/SearchControls';
import { SideBySide } from '../podem/SideBySide';
import { EffortPlot } from './EffortPlot';
import { EffortTotals, OneSidedFaults } from './EffortTotals';
import { SIDES } from './sides';
import './effort.css';

const NO_ROWS: readonly EffortPair[] = [];

/** One clock, the user's design or else two automatic clocks, and whatever is pinned. */
function useCandidates(): Design[] {
  const [design, pins] = [useDesign(), useDocument((document) => document.pins)];
  const {
    oneClock,
    twoClocks: { value: twoClocks },
  } = useRivals(design);
  return useMemo(() => {
    const all = [oneClock, design, ...(twoClocks ? [twoClocks] : []), ...pins];
    return all.filter(
      (each, index) => all.findIndex((other) => designKey(other) === designKey(each)) === index,
    );
  }, [design, oneClock, twoClocks, pins]);
}

function fullName(design: Design): string {
  const sizes = design.groups.map((group) => group.length);
  return designName(design) + (sizes.length > 1 && sizes.length < 5 ? ` (${sizes.join(' + ')})` : '');
}

export function EffortView({ title }: { title: ReactNode }): ReactElement {
  const candidates = useCandidates();
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [first, second] = [0, 1].map(
    (side) =>
      candidates.find((each) => designKey(each) === chosen[side]) ?? candidates[side] ?? candidates[0],
  );
  const { search, backtrackLimit, frameLimit } = useSearchSettings();
  const values = [planOf(second), { search, backtrackLimit, frameLimit }] as const;
  const job = useJob('searchEffort', first, ...values);
  const { rows = NO_ROWS, faults = 0 } = job?.result ?? job?.progress ?? {};
  const fault = useSelectedFault();
  const [isOpen, setOpen] = useState(false);
  const open = (picked: number): void => (selectFault(picked), setOpen(true));
  const names = [first, second].map((each, side) => `${SIDES[side]}: ${fullName(each)}`);
  const isRunning = job !== undefined && job.status !== 'done';

  const inspector = (
    <>
      <Section title="Two designs">
        {[first, second].map((design, side) => (
          <Field key={side} caption={SIDES[side]}>
            <Select
              label={`Design ${SIDES[side]}`}
              value={designKey(design)}
              options={candidates.map((each) => [designKey(each), fullName(each)])}
              onChange={(key) => setChosen([first, second].map(designKey).with(side, key))}
            />
          </Field>
        ))}
        <SearchKind design={first} />
        <div className="button-row">
          {isRunning ? (
            <button onClick={job.cancel}>Stop</button>
          ) : (
            <button
              className="primary"
              disabled={first === second}
              onClick={() => (
                setOpen(false),
                void startJob('searchEffort', first, [...values], { label: 'PODEM on every fault' })
              )}
            >
              Search every fault
            </button>
          )}
        </div>
      </Section>
      {rows.length > 0 && (
        <Section
          title={`Totals, ${rows.length < faults ? `${rows.length} of ` : ''}${counted(faults, 'fault')}`}
        >
          <EffortTotals rows={rows} />
        </Section>
      )}
      <OneSidedFaults {...{ rows, circuit: first.circuit }} selected={fault} onPick={open} />
    </>
  );
  return (
    <Workspace inspector={inspector}>
      {isOpen && fault !== null ? (
        <div className="stack">
          <div className="mode-bar">
            <button onClick={() => setOpen(false)}>
              <ArrowLeft size={14} /> All faults
            </button>
            <h2 className="name">{faultName(first.circuit, fault)}</h2>
          </div>
          <Aided aid="podem">
            <SideBySide key={fault} designs={[first, second]} {...{ fault, names }} />
          </Aided>
        </div>
      ) : (
        <Pane label="Search effort" title={title}>
          {rows.length > 0 ? (
            <EffortPlot {...{ rows, names }} circuit={first.circuit} selected={fault} onPick={open} />
          ) : (
            <Empty>
              {first === second
                ? 'Choose two different designs. Pin more of them under Coverage.'
                : isRunning
                  ? 'PODEM is searching…'
                  : 'Press “Search every fault”. Each fault becomes a point: the steps that PODEM takes on it, unaided, under each design.'}
            </Empty>
          )}
        </Pane>
      )}
    </Workspace>
  );
}
