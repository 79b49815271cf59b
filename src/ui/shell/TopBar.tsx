import * as Tabs from '@radix-ui/react-tabs';
import { CircleHelp, ExternalLink, Moon, Presentation, Redo2, Sun, Undo2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { designName } from '../../engine/circuit/design';
import { reportFailure } from '../../state/workspace/activity';
import { currentLink } from '../../state/workspace/address';
import { hasErrors, redo, undo, useDesign, useDocument, useHistory } from '../../state/project/document';
import { useSaving } from '../../state/project/saving';
import { setView, togglePresenting, toggleTheme, useView } from '../../state/workspace/view';
import { IconButton } from '../kit/controls';
import { ExportMenu } from './ExportMenu';
import { OpenMenu } from './OpenMenu';
import { ProjectName } from './ProjectName';
import { stagesShown } from './stages';

function openInFull(): void {
  currentLink(false, true).then((link) => open(link ?? './', '_blank', 'noopener'), reportFailure('Opening'));
}

export function TopBar(): ReactElement {
  const design = useDesign();
  const [isDark, embedded] = [useView(({ theme }) => theme === 'dark'), useView((view) => view.embedded)];
  const [presenting, isUnsaved] = [
    useView(({ typeScale }) => typeScale > 1),
    useSaving(({ hasFailed }) => hasFailed),
  ];
  const isBroken = useDocument(hasErrors);
  const canUndo = useHistory(({ past }) => past.length > 0);
  const canRedo = useHistory(({ future }) => future.length > 0);
  const tabs = useRef<HTMLDivElement>(null);
  const stage = useView((view) => view.stage);
  // On a phone the tabs scroll, and a lesson may lead to one that is out of sight.
  useEffect(() => {
    const active = tabs.current?.querySelector<HTMLElement>('[data-state=active]');
    if (active) tabs.current?.scrollTo({ left: active.offsetLeft - (innerWidth - active.offsetWidth) / 2 });
  }, [stage]);
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Faultlens</span>
      </h1>
      <p className="document-name">
        <ProjectName />
        <span className="muted" data-testid="design-name">
          {isUnsaved && <b className="error">Not saved; </b>}
          {isBroken && <b className="error">Source has errors; </b>}
          {designName(design)}
        </span>
      </p>
      <Tabs.List className="stage-tabs" aria-label="Stages" ref={tabs}>
        {stagesShown(embedded).map(({ name, label }) => (
          <Tabs.Trigger key={name} value={name}>
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div className="tools">
        <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Shift+Z" disabled={!canRedo} onClick={redo} />
        {embedded ? (
          <IconButton icon={ExternalLink} label="Open in Faultlens" onClick={openInFull} />
        ) : (
          <>
            <OpenMenu />
            <button onClick={() => setView({ dialog: 'share' })}>Share</button>
            <ExportMenu />
            <IconButton
              icon={Presentation}
              label={presenting ? 'Normal type' : 'Large type, for presenting'}
              shortcut="P"
              onClick={togglePresenting}
            />
          </>
        )}
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
        <IconButton icon={CircleHelp} label="Help" shortcut="?" onClick={() => setView({ dialog: 'help' })} />
      </div>
    </header>
  );
}
