// From a failing chip's responses to its fault: the suspects on the schematic, the log as a picture, and the ranking.

import { useMemo, type ReactElement } from 'react';
import { verdictOnChip } from '../../../engine/atpg/diagnosis/words';
import { makeDesign } from '../../../engine/circuit/design';
import { useChip, useDiagnosis } from '../../../state/features/diagnosis';
import { useDesign } from '../../../state/project/document';
import { useSelectedFault } from '../../../state/workspace/selection';
import { useLastKnown } from '../../kit/hooks';
import { Awaiting, Pane, Section, Split, Workspace } from '../../kit/panels';
import { NeedsFullScan } from '../../scan/NeedsFullScan';
import { CandidateTable } from './CandidateTable';
import { ChipSection } from './ChipSection';
import { ResponseMap } from './ResponseMap';
import { SeparateSection, TwinsVerdict, useTwins } from './Separate';
import { Suspects } from './Suspects';
import './diagnosis.css';

export default function Diagnosis(): ReactElement {
  return (
    <NeedsFullScan what="Diagnosis">
      <DiagnosisWorkspace />
    </NeedsFullScan>
  );
}

function DiagnosisWorkspace(): ReactElement {
  const [own, chip, selected] = [useDesign(), useChip(), useSelectedFault()];
  const computed = useDiagnosis(chip);
  // While a row is half typed, the last diagnosis of this chip stays up.
  const subject = useMemo(() => [own, chip], [own, chip]);
  const lastFound = useLastKnown(computed?.value?.found ?? undefined, subject);
  const found = computed ? lastFound : undefined;
  // A file may have the chain in another order.
  const design = useMemo(() => (found ? makeDesign(own.circuit, found.plan) : own), [own, found]);
  const twins = useTwins(design, found);

  const inspector = (
    <>
      <ChipSection {...{ design, chip, found }} problems={computed?.value?.problems} />
      {!found && (
        <Section title="Diagnosis">
          <p className="muted">
            {chip.hidden
              ? 'The chip is on the tester. Type vectors, or apply some at random, until it fails.'
              : 'When a chip fails, the faults that could be the cause are ranked, and marked on the schematic.'}
          </p>
        </Section>
      )}
      {found && (
        <Section title="Diagnosis">
          <div className="verdict" data-testid="diagnosis">
            {verdictOnChip(design.circuit, found.log.steps.length, found).map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
            {twins && <TwinsVerdict twins={twins} />}
          </div>
        </Section>
      )}
      {found && found.candidates.length > 1 && <SeparateSection {...{ design, chip, found, twins }} />}
    </>
  );
  const waiting = computed && !computed.value && (
    <Pane label="Responses">
      <Awaiting computed={computed} doing="Diagnosing" />
    </Pane>
  );
  return (
    <Workspace
      inspector={inspector}
      drawer={found && found.failures.length > 0 && <CandidateTable {...{ design, found, twins }} />}
      drawerShare={34}
    >
      <Split share={56}>
        <Suspects {...{ design, found }} />
        {found ? (
          <ResponseMap {...{ design, found }} fault={selected ?? found.candidates.at(0)?.faults[0] ?? null} />
        ) : (
          waiting
        )}
      </Split>
    </Workspace>
  );
}
