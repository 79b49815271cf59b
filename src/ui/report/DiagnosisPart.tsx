import type { ReactElement } from 'react';
import { verdictOnChip } from '../../engine/atpg/diagnosis/words';
import { isCombinational } from '../../engine/circuit/design';
import { faultName } from '../../engine/circuit/faults';
import { listed } from '../../engine/support/words';
import { useChip, useDiagnosis } from '../../state/features/diagnosis';
import { useDesign } from '../../state/project/document';
import { Part, Rows } from './parts';

const MOST_CANDIDATES = 15;

/** Nothing, unless the vectors are those of a chip that fails. */
export function DiagnosisPart(): ReactElement | null {
  return isCombinational(useDesign()) ? <Findings /> : null;
}

function Findings(): ReactElement | null {
  const [{ circuit }, found] = [useDesign(), useDiagnosis(useChip())?.value?.found];
  if (!found || found.failures.length === 0) return null;
  const { candidates } = found;
  const shown = candidates.filter(({ exact }, at) => (candidates[0].exact ? exact : at < MOST_CANDIDATES));
  return (
    <Part title="Diagnosis">
      <p>{verdictOnChip(circuit, found.log.steps.length, found).join(' ')}</p>
      <Rows
        headings={['Rank', 'Equivalent faults', 'Explained', 'Unexplained', 'Mispredicted']}
        rows={shown.map(({ rank, faults, explained, unexplained, mispredicted }) => [
          rank,
          <span className="name">
            {listed(
              faults.map((fault) => faultName(circuit, fault)),
              12,
            )}
          </span>,
          ...[explained, unexplained, mispredicted],
        ])}
      />
    </Part>
  );
}
