import * as Tabs from '@radix-ui/react-tabs';
import * as Tooltip from '@radix-ui/react-tooltip';
import { lazy, Suspense, useLayoutEffect, type ReactElement } from 'react';
import { redo, undo, useHistory } from '../../state/project/document';
import { identityOf } from '../../state/workspace/keys';
import { clearSelection } from '../../state/workspace/selection';
import { setView, togglePresenting, useView, type StageName } from '../../state/workspace/view';
import { useShortcuts, useTypeScale } from '../kit/hooks';
import { Contained } from '../kit/panels';
import { Dialogs } from './Dialogs';
import { DropTarget } from './DropTarget';
import { STAGES, stagesShown } from './stages';
import { Status } from './Status';
import { TopBar } from './TopBar';
import { VisitBar } from './VisitBar';
import './shell.css';
import './phone.css';

const LessonPanel = lazy(() => import('../lessons/LessonPanel'));

function stepStage(by: number): void {
  const { stage, embedded } = useView.getState();
  const shown = stagesShown(embedded);
  setView({ stage: shown[shown.findIndex(({ name }) => name === stage) + by]?.name ?? stage });
}

export function App(): ReactElement {
  const [stage, theme] = [useView((view) => view.stage), useView((view) => view.theme)];
  const circuit = useHistory(({ present }) => present?.design.circuit);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  const [lesson, typeScale] = [useHistory(({ present }) => present?.lesson), useTypeScale()];
  useLayoutEffect(
    () => document.documentElement.style.setProperty('--type-scale', String(typeScale)),
    [typeScale],
  );
  useLayoutEffect(
    () => void (document.title = circuit ? `${circuit.name} · Faultlens` : 'Faultlens'),
    [circuit],
  );
  useShortcuts({
    '?': () => setView({ dialog: 'help' }),
    '<': () => stepStage(-1),
    '>': () => stepStage(1),
    '/': () => document.querySelector<HTMLElement>('.net-search')?.focus(),
    p: togglePresenting,
    'Mod+z': undo,
    'Mod+Shift+z': redo,
    'Mod+y': redo,
    Escape: () => (useView.getState().brush === null ? clearSelection() : setView({ brush: null })),
  });
  return (
    <Tooltip.Provider delayDuration={250}>
      {circuit && (
        <Tabs.Root
          className="app"
          value={stage}
          onValueChange={(name) => setView({ stage: name as StageName })}
        >
          <TopBar />
          <VisitBar />
          <main>
            {lesson && !STAGES.find(({ name }) => name === stage)?.isAside && (
              <Contained>
                <Suspense>
                  <LessonPanel lesson={lesson} />
                </Suspense>
              </Contained>
            )}
            {STAGES.map(({ name, View }) => (
              <Tabs.Content key={name} value={name} tabIndex={-1}>
                {/* A view's own state belongs to one circuit, except in the editor, which changes it. */}
                <Contained key={name === 'circuit' ? 0 : identityOf(circuit)}>
                  <Suspense>
                    <View />
                  </Suspense>
                </Contained>
              </Tabs.Content>
            ))}
          </main>
          <Dialogs />
        </Tabs.Root>
      )}
      <Status />
      <DropTarget />
    </Tooltip.Provider>
  );
}
