import * as Tabs from '@radix-ui/react-tabs';
import * as Tooltip from '@radix-ui/react-tooltip';
import { Suspense, useLayoutEffect, type ReactElement } from 'react';
import { redo, undo, useHistory } from '../../state/document';
import { identityOf } from '../../state/keys';
import { clearSelection } from '../../state/selection';
import { setView, useView, type StageName } from '../../state/view';
import { useShortcuts } from '../shared/hooks';
import { Contained } from '../shared/panels';
import { DropTarget } from './DropTarget';
import { STAGES } from './stages';
import { Status } from './Status';
import { TopBar } from './TopBar';

export function App(): ReactElement {
  const [stage, theme] = [useView((view) => view.stage), useView((view) => view.theme)];
  const circuit = useHistory(({ present }) => present?.design.circuit);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  useShortcuts({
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
          <main>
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
        </Tabs.Root>
      )}
      <Status />
      <DropTarget />
    </Tooltip.Provider>
  );
}
