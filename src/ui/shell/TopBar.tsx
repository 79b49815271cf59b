import * as Tabs from '@radix-ui/react-tabs';
import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { designName } from '../../engine/circuit/design';
import { redo, undo, useDesign, useHistory } from '../../state/document';
import { setView, useView } from '../../state/view';
import { IconButton } from '../shared/controls';
import { ExportMenu } from './ExportMenu';
import { HelpDialog } from './HelpDialog';
import { OpenMenu } from './OpenMenu';
import { STAGES } from './stages';

export function TopBar(): ReactElement {
  const design = useDesign();
  const isDark = useView(({ theme }) => theme === 'dark');
  const canUndo = useHistory(({ past }) => past.length > 0);
  const canRedo = useHistory(({ future }) => future.length > 0);
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Faultlens</span>
      </h1>
      <p className="document-name">
        <b data-testid="circuit-name">{design.circuit.name}</b>
        <span className="muted" data-testid="design-name">
          {designName(design)}
        </span>
      </p>
      <Tabs.List className="stage-tabs" aria-label="Stages">
        {STAGES.map(({ name, label }) => (
          <Tabs.Trigger key={name} value={name}>
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div className="tools">
        <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Shift+Z" disabled={!canRedo} onClick={redo} />
        <OpenMenu />
        <ExportMenu />
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setView({ theme: isDark ? 'light' : 'dark' })}
        />
        <HelpDialog />
      </div>
    </header>
  );
}
