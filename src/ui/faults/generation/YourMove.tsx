import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { UNKNOWN } from '../../../engine/atpg/podem/values';
import { firstGate } from '../../../engine/circuit/circuit';
import { BACKTRACK, joinMoves, splitMoves, tidyMove } from '../../../engine/course/worked/generation/moves';
import { Narrator } from '../../../engine/course/worked/generation/narration';
import { questionsAfter } from '../../../engine/course/worked/generation/questions';
import { valuesAfter } from '../../../engine/course/worked/generation/reading';
import type { Game } from '../../../engine/course/worked/generation/referee';
import type { AlgorithmName } from '../../../engine/formats/documents/worked-place';
import { counted } from '../../../engine/support/words';
import { takeAid, useAidOff } from '../../../state/features/aids';
import { movesKey, setMoves, setWorked, useWorked } from '../../../state/features/worked';
import { plainDesign } from '../../../state/project/document';
import { reportFailure } from '../../../state/workspace/activity';
import { request, useTask } from '../../../state/workspace/computed';
import { Checkbox } from '../../kit/controls';
import { useLastKnown } from '../../kit/hooks';
import { Section, Split, Workspace } from '../../kit/panels';
import { keepingAssignmentsWhole } from '../../kit/Stepper';
import { FillIn } from './FillIn';
import { RowPicture } from './RowPicture';
import { SearchInspector } from './SearchInspector';
import { StepTable } from './StepTable';
import type { Subject } from './subject';
import { Unavailable } from './Unavailable';

const PROMPTS: Readonly<Record<AlgorithmName, string>> = {
  podem: 'Pick an objective, trace it back, and set that input.',
  d: 'Give the inputs of one gate a cube.',
  fan: 'Set a headline or a fanout stem that an objective leads back to.',
};

/** Of a large circuit only some gates are drawn, so a backtrace goes by clicks. The last few stay in the picture. */
const LONGEST_TRAIL = 4;

export function YourMove(subject: Subject): ReactElement {
  const { circuit, fault, name } = subject;
  const moves = useWorked((worked) => worked.moves[movesKey(name, fault)] ?? '');
  const computed = useTask('playMoves', plainDesign(circuit), fault, name, moves);
  const game = useLastKnown(computed.value, name);
  if (!game || 'refusal' in game || computed.error)
    return <Unavailable computed={computed} refusal={game && 'refusal' in game ? game : undefined} />;
  return <Playing {...subject} game={game} made={splitMoves(moves).slice(0, game.validCount)} />;
}

/** A click on a line gives it 1, then 0, then nothing. Only the D-algorithm sets several lines at once. */
function withNextValue(draft: string, line: string, keepsOthers: boolean): string {
  const words = tidyMove(draft).split(' ').filter(Boolean);
  const next = words.includes(`${line}=1`) ? [`${line}=0`] : words.includes(`${line}=0`) ? [] : [`${line}=1`];
  return [...words.filter((word) => keepsOthers && !word.startsWith(`${line}=`)), ...next].join(' ');
}

function Playing({
  game,
  made,
  ...subject
}: Subject & { game: Game; made: readonly string[] }): ReactElement {
  const [{ circuit, fault, name }, { rows, resumed, verdict }] = [subject, game];
  const [draft, setDraft] = useState('');
  const [objection, setObjection] = useState<string>();
  const [trail, setTrail] = useState<readonly number[]>([]);
  const fillsIn = useWorked((worked) => worked.fillsIn);
  // Only a row that the student has just made is asked about.
  const [quiz, setQuiz] = useState({ rowCount: 0, answered: 0 });
  const isHintOff = [useAidOff('worked'), useAidOff('podem'), useAidOff('hint')].includes(true);
  const index = resumed?.row ?? rows.length - 1;
  const known = useMemo(() => valuesAfter(circuit, rows, index), [circuit, rows, index]);
  const isAsking = fillsIn && quiz.rowCount === rows.length && !resumed && rows[index].kind !== 'forced';
  const question = isAsking
    ? questionsAfter(circuit, fault, rows[index], known).at(quiz.answered)
    : undefined;
  const hiddenFrom = question ? quiz.answered : Infinity;
  const values = useMemo(() => {
    const shown = known.slice();
    for (const { net } of rows[index].implied.slice(hiddenFrom)) shown[net] = UNKNOWN;
    return shown;
  }, [known, rows, index, hiddenFrom]);

  const play = async (move: string): Promise<void> => {
    const moves = joinMoves([...made, move]);
    const judged = await request('Checking the move', 'playMoves', plainDesign(circuit), fault, name, moves);
    if ('refusal' in judged) return;
    setObjection(judged.objection);
    if (judged.objection) return;
    setMoves(name, fault, moves);
    setDraft('');
    setTrail([]);
    if (judged.rows.length > rows.length) setQuiz({ rowCount: judged.rows.length, answered: 0 });
  };
  const submit = (move: string): void => void play(move).catch(reportFailure('Checking the move'));
  const keep = (count: number): void => {
    setMoves(name, fault, joinMoves(made.slice(0, count)));
    setObjection(undefined);
    setTrail([]);
    setQuiz({ rowCount: 0, answered: 0 });
  };
  const onPick = useCallback(
    (net: number) => {
      setDraft((text) => withNextValue(text, circuit.names[net], name === 'd'));
      if (net >= firstGate(circuit))
        setTrail((gates) => (gates.includes(net) ? gates : [...gates, net].slice(-LONGEST_TRAIL)));
    },
    [circuit, name],
  );

  const narrator = new Narrator(circuit, fault, name);
  const hasFilledIn = isAsking && quiz.answered > 0 && Number.isFinite(quiz.answered);
  const prompt = resumed
    ? `That decision is open again, with ${counted(resumed.left, 'cube')} left to try.`
    : made.length > 0
      ? `${hasFilledIn ? 'Right' : 'Valid'}. ${PROMPTS[name]} Or backtrack, if this is a dead end.`
      : `${narrator.sentence({ ...rows[0], deadEnd: null })} ${PROMPTS[name]}`;
  const wrong = objection ?? game.objection;
  const inspector = (
    <SearchInspector {...{ ...subject, index }} search={game} phase={null}>
      <Section title="Your move">
        <Checkbox checked={fillsIn} onChange={(isOn) => setWorked({ fillsIn: isOn })}>
          I fill in what follows, too
        </Checkbox>
        <div className="button-row">
          <button disabled={made.length === 0} onClick={() => keep(made.length - 1)}>
            Take back
          </button>
          <button disabled={made.length === 0} onClick={() => keep(0)}>
            Start again
          </button>
        </div>
      </Section>
    </SearchInspector>
  );
  return (
    <Workspace inspector={inspector}>
      <div className="stack">
        <Split direction="vertical" share={62}>
          <RowPicture
            {...{ ...subject, index, values, onPick }}
            // A cube takes several clicks at one gate, under which the picture must hold still.
            trail={name === 'd' ? undefined : trail}
            search={game}
            showsMove={!resumed}
            asked={question?.net}
          />
          <StepTable
            {...subject}
            rows={rows}
            hides={question ? 'consequences' : verdict === 'open' && !resumed ? 'dead end' : undefined}
          />
        </Split>
        {question ? (
          <FillIn
            key={`${rows.length} ${quiz.answered}`}
            {...{ circuit, question }}
            isFirst={quiz.answered === 0}
            onRight={() => setQuiz({ ...quiz, answered: quiz.answered + 1 })}
            onSkip={() => setQuiz({ ...quiz, answered: Infinity })}
          />
        ) : (
          <footer className="narration low">
            <div className="telling">
              <p aria-live="polite" data-testid="sentence" className={wrong && 'error'}>
                {keepingAssignmentsWhole(
                  wrong ? `Not valid. ${wrong}` : verdict === 'open' ? prompt : narrator.ending(game),
                )}
              </p>
            </div>
            <form
              className="button-row"
              onSubmit={(event) => (event.preventDefault(), submit(tidyMove(draft)))}
            >
              <fieldset disabled={verdict !== 'open'}>
                <input
                  type="text"
                  className="name"
                  aria-label="Your move"
                  spellCheck={false}
                  placeholder={'Click a line, or type line=value'}
                  value={draft}
                  onChange={({ target }) => setDraft(target.value)}
                />
                <button className="primary" disabled={tidyMove(draft) === ''}>
                  Make the move
                </button>
                <button type="button" onClick={() => submit(BACKTRACK)}>
                  Backtrack
                </button>
                <button
                  type="button"
                  disabled={isHintOff}
                  onClick={() => takeAid('hint', fault) && setDraft(game.suggestion ?? '')}
                >
                  Suggest one
                </button>
              </fieldset>
            </form>
          </footer>
        )}
      </div>
    </Workspace>
  );
}
