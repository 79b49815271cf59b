import { useRef, type ChangeEvent, type ReactElement } from 'react';
import { counted } from '../../engine/support/words';
import { reportFailure } from '../../state/workspace/activity';
import { useDocument } from '../../state/project/document';
import { entryOfFile, useLibrary } from '../../state/features/library';
import { openCollection, openExample, openFiles, openNew } from '../../state/project/opening';
import { openSaved, refreshProjects, useSaving } from '../../state/project/saving';
import { setView } from '../../state/workspace/view';
import { useShortcuts } from '../kit/hooks';
import { Menu, MenuHeading, MenuItem } from '../kit/Menu';
import { momentText } from '../kit/text';

const MOST_RECENT = 3;

function takeFiles({ target }: ChangeEvent<HTMLInputElement>): File[] {
  const files = [...(target.files ?? [])];
  // Otherwise the same file could not be opened twice in a row.
  target.value = '';
  return files;
}

function pickFolder(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  picker.addEventListener('change', () => {
    const entries = Array.from(picker.files ?? [], (file) => entryOfFile(file));
    openCollection('That folder', entries).catch(reportFailure('Opening the folder'));
  });
  picker.click();
}

export function OpenMenu(): ReactElement {
  const { examples, entries } = useLibrary();
  const { id } = useDocument(({ home }) => home);
  const recent = useSaving(({ projects }) => projects).filter((project) => project.id !== id);
  const picker = useRef<HTMLInputElement>(null);
  const pickFile = (): void => picker.current?.click();
  useShortcuts({ 'Mod+o': pickFile });
  return (
    <>
      <Menu label="Open" onOpen={() => void refreshProjects()}>
        <div className="menu-columns">
          <div>
            <MenuItem label="A file…" detail="Or drop one anywhere, or paste its text." onSelect={pickFile} />
            <MenuItem
              label="A folder…"
              detail="A folder or a zip becomes the library."
              onSelect={pickFolder}
            />
            <MenuItem label="A new circuit" onSelect={openNew} />
            <MenuItem
              label="Public benchmarks…"
              detail="ISCAS-85 and ISCAS-89."
              onSelect={() => setView({ dialog: 'benchmarks' })}
            />
            {entries.length > 0 && (
              <MenuItem
                label="Library…"
                detail={`${counted(entries.length, 'file')}.`}
                onSelect={() => setView({ dialog: 'library' })}
              />
            )}
            <MenuHeading>Recent</MenuHeading>
            {recent.slice(0, MOST_RECENT).map((project) => (
              <MenuItem
                key={project.id}
                label={project.title}
                detail={`${project.detail}; ${momentText(project.savedAt)}`}
                onSelect={() => void openSaved(project.id).catch(reportFailure('Opening the project'))}
              />
            ))}
            <MenuItem label="All your projects…" onSelect={() => setView({ dialog: 'projects' })} />
          </div>
          <div>
            <MenuHeading>Examples</MenuHeading>
            <div className="menu-flow">
              {examples.map((example) => (
                <MenuItem
                  key={example.name}
                  label={example.title}
                  detail={example.teaches}
                  onSelect={() => void openExample(example)}
                />
              ))}
            </div>
          </div>
        </div>
      </Menu>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => void openFiles(takeFiles(event))}
      />
    </>
  );
}
