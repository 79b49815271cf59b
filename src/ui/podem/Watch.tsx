import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { COMBINATIONAL_OUTLINE, OUTLINE, STRICT_OUTLINE } from '../../engine/atpg/podem/narration';
import type { SearchLimits, SearchSettings } from '../../engine/atpg/podem/settings';
import type { TraceSummary } from '../../engine/atpg/podem/trace';
import { isCombinational } from '../../engine/circuit/design';
import {
  searchKey,
  useSearchChoice,
  useSearchSettings,
  useTraceStep,
  useWatchedStep,
} from '../../state/features/podem';
import { showWorked } from '../../state/features/worked';
import { useTask, type Computed } from '../../state/workspace/computed';
import { Awaiting, Pane, Section, Split, Workspace } from '../kit/panels';
import { Term } from '../kit/Tip';
import { NetSearch } from '../pictures/NetSearch';
import { WithFault, type FaultProps } from '../test/WithFault';
import { DecisionTree } from './DecisionTree';
import { Figure5 } from './Figure5';
import { RaiseLimit } from './Limits';
import { Narration } from './Narration';
import { PlayerOptions, SearchKind } from './SearchControls';
import { SecondPicture } from './SecondPicture';
import { useStory } from './story';
import './podem.css';

const LAST_STEP = 999_999_998;

export function Watch(): ReactElement {
  return <WithFault View={Recording} />;
}

function Recording({ design, fault }: FaultProps): ReactElement {
  const settings = useSearchSettings();
  const summary = useTask('traceSummary', design, fault, settings);
  const controls = (
    <Section title="Search">
      <SearchKind design={design} />
      <PlayerOptions />
      {isCombinational(design) && (
        <button onClick={() => showWorked('generation', { algorithm: 'podem', isOwnMove: false })}>
          As the textbook’s table
        </button>
      )}
    </Section>
  );
  if (!summary.value) return <Searching {...{ controls }} computed={summary} />;
  return (
    <Player
      key={`${searchKey(design, fault, settings)} ${settings.guide}`}
      {...{ design, fault, settings, controls }}
      summary={summary.value}
    />
  );
}

function Searching({
  controls,
  computed,
}: {
  controls: ReactElement;
  computed: Computed<unknown>;
}): ReactElement {
  return (
    <Workspace inspector={controls}>
      <Awaiting computed={computed} doing="PODEM is searching" />
    </Workspace>
  );
}

interface PlayerProps extends FaultProps {
  readonly settings: SearchSettings;
  readonly summary: TraceSummary;
  readonly controls: ReactElement;
}

function Player({ design, fault, settings, summary, controls }: PlayerProps): ReactElement {
  const key = searchKey(design, fault, settings);
  const index = useWatchedStep((watched) =>
    watched.key === key ? Math.min(watched.index, summary.stepCount - 1) : 0,
  );
  const setIndex = useCallback((wanted: number) => useWatchedStep.setState({ key, index: wanted }), [key]);
  // Whoever raises a limit wants to know how the search ends now.
  const showEnding = (raised: SearchLimits): void =>
    useWatchedStep.setState({ key: searchKey(design, fault, { ...settings, ...raised }), index: LAST_STEP });
  useEffect(() => setIndex(index), [setIndex, index]);
  const [addedNets, setAddedNets] = useState<readonly number[]>([]);
  const story = useStory(summary, index);
  const traced = useTraceStep(design, fault, settings, index, story.moments[story.position].fold);
  const step = traced.value;
  if (!step) return <Searching {...{ controls }} computed={traced} />;
  const isLast = step.index === summary.stepCount - 1;
  const isTimeless = isCombinational(design);
  const outline = isTimeless
    ? COMBINATIONAL_OUTLINE
    : settings.search === 'strict'
      ? STRICT_OUTLINE
      : OUTLINE;
  const inspector = (
    <>
      {controls}
      <Section title="The algorithm">
        <ol className="outline">
          {Object.entries(outline).map(([name, line]) => (
            <li key={name} className={name} aria-current={name === step.outline ? 'step' : undefined}>
              {line}
            </li>
          ))}
        </ol>
      </Section>
      <Section title={<>Decisions {!isTimeless && <span className="muted">@ frame</span>}</>}>
        <DecisionTree root={step.tree} showsFrames={!isTimeless} />
      </Section>
    </>
  );
  const tools = (
    <>
      {addedNets.length > 0 && <button onClick={() => setAddedNets([])}>Remove added</button>}
      <NetSearch label="Add a line" onPick={(net) => setAddedNets([...addedNets, net])} />
    </>
  );
  const hasGivenUp = isLast && summary.result.verdict === 'aborted';
  const askForHelp = (): void => {
    setIndex(summary.stepCount);
    useSearchChoice.setState({ guide: true });
  };
  return (
    <Workspace inspector={inspector}>
      <Split share={isTimeless ? 27 : 43}>
        <Pane
          label="Figure 5"
          title={
            <h2>
              <Term name="values">Values</Term> {!isTimeless && 'by frame'}
            </h2>
          }
          tools={tools}
        >
          {isLast && summary.result.verdict !== 'test' && (
            <p className="not-a-test">Not a test: only how far the search got.</p>
          )}
          <Figure5 {...{ design, fault, step, addedNets }} />
        </Pane>
        <div className="stack">
          <SecondPicture {...{ design, fault, step, summary, isLast }} />
          <Narration {...{ summary, step, story }} onChange={setIndex}>
            {hasGivenUp && <RaiseLimit result={summary.result} onRaise={showEnding} />}
            {hasGivenUp && !settings.guide && <button onClick={askForHelp}>Go on with help</button>}
          </Narration>
        </div>
      </Split>
    </Workspace>
  );
}
