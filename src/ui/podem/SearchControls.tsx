import type { ReactElement } from 'react';
import { isCombinational, type Design } from '../../engine/circuit/design';
import type { SearchName } from '../../engine/formats/documents/place';
import { useSearchChoice } from '../../state/features/podem';
import { Checkbox, Segmented } from '../kit/controls';
import { Term } from '../kit/Tip';

export const SEARCH_LABELS: readonly (readonly [SearchName, string])[] = [
  ['informed', 'Informed'],
  ['plain', 'Plain'],
  ['strict', 'Strict'],
];

const SUMMARIES: Readonly<Record<SearchName, ReactElement>> = {
  informed: (
    <>
      Asks only for <Term name="knownStates">known states</Term>.
    </>
  ),
  plain: (
    <>
      Any value for any <Term name="stateInput">pseudo input</Term>.
    </>
  ),
  strict: (
    <>
      The paper’s <Term name="strict">Figure 4</Term>, as printed.
    </>
  ),
};

/** The three searches differ only in how they treat flip-flops. */
export function SearchKind({ design }: { design: Design }): ReactElement | null {
  const search = useSearchChoice((choice) => choice.search);
  if (isCombinational(design)) return null;
  return (
    <>
      <Segmented
        label="Search"
        value={search}
        options={SEARCH_LABELS}
        onChange={(chosen) => useSearchChoice.setState({ search: chosen })}
      />
      <p className="muted">{SUMMARIES[search]}</p>
    </>
  );
}

export function PlayerOptions(): ReactElement {
  const { guide, folded } = useSearchChoice();
  return (
    <div className="player-options">
      <Checkbox checked={folded} onChange={(checked) => useSearchChoice.setState({ folded: checked })}>
        Fold dead ends
      </Checkbox>
      <Checkbox checked={guide} onChange={(checked) => useSearchChoice.setState({ guide: checked })}>
        Help if stuck
      </Checkbox>
    </div>
  );
}
