import { useMemo, type ReactElement } from 'react';
import type { Search } from '../../../engine/course/worked/generation/log';
import { Narrator, phaseOf } from '../../../engine/course/worked/generation/narration';
import { valuesAfter } from '../../../engine/course/worked/generation/reading';
import { setStep, useWorked } from '../../../state/features/worked';
import { plainDesign } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { selectFaultOnLine } from '../../../state/workspace/selection';
import { useShortcuts } from '../../kit/hooks';
import { Split, Workspace } from '../../kit/panels';
import { usePlayer } from '../../kit/Stepper';
import { Telling } from '../shared/Telling';
import { RowPicture } from './RowPicture';
import { SearchInspector } from './SearchInspector';
import { StepTable } from './StepTable';
import type { Subject } from './subject';
import { Unavailable } from './Unavailable';

export function Watched(subject: Subject): ReactElement {
  const computed = useTask('workedSearch', plainDesign(subject.circuit), subject.fault, subject.name);
  const search = computed.value;
  return search && 'rows' in search ? (
    <Played {...subject} search={search} />
  ) : (
    <Unavailable computed={computed} refusal={search} />
  );
}

/** A step for each row, and one for the ending. */
function Played({ search, ...subject }: Subject & { search: Search }): ReactElement {
  const [{ circuit, fault, name }, { rows }] = [subject, search];
  const step = useWorked((worked) => Math.min(worked.step, rows.length));
  const player = usePlayer(step, rows.length + 1, setStep);
  const [index, isEnd] = [Math.min(step, rows.length - 1), step === rows.length];
  const values = useMemo(() => valuesAfter(circuit, rows, index), [circuit, rows, index]);
  const narrator = new Narrator(circuit, fault, name);
  const next = rows.findIndex(({ kind }, at) => kind === 'backtrack' && at > step);
  const toBacktrack = player.goTo(next < 0 ? undefined : next);
  useShortcuts({ b: toBacktrack });
  return (
    <Workspace
      inspector={
        <SearchInspector
          {...{ ...subject, search, index }}
          phase={isEnd ? (search.verdict === 'test' ? 'end' : null) : phaseOf(rows[index])}
          showsCubes={!isEnd}
        />
      }
    >
      <div className="stack">
        <Split direction="vertical" share={62}>
          <RowPicture
            {...{ ...subject, search, index, values }}
            showsMove={!isEnd}
            onPick={selectFaultOnLine}
          />
          <StepTable {...subject} rows={rows.slice(0, index + 1)} onPick={(row) => player.goTo(row)()} />
        </Split>
        <Telling sentence={isEnd ? narrator.ending(search) : narrator.sentence(rows[index])} player={player}>
          <button disabled={next < 0} onClick={toBacktrack}>
            Next backtrack
          </button>
        </Telling>
      </div>
    </Workspace>
  );
}
