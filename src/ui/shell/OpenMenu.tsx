import { useRef, type ReactElement } from 'react';
import { openExample, openFiles, openNew, openServed, useLibrary } from '../../state/opening';
import { useShortcuts } from '../shared/hooks';
import { Menu, MenuHeading, MenuItem } from './Menu';

export function OpenMenu(): ReactElement {
  const { examples, circuits } = useLibrary();
  const picker = useRef<HTMLInputElement>(null);
  const pickFile = (): void => picker.current?.click();
  useShortcuts({ 'Mod+o': pickFile });
  return (
    <>
      <Menu label="Open">
        <MenuItem
          label="A file…"
          detail="Or drop one anywhere on the page, or paste its text."
          onSelect={pickFile}
        />
        <MenuItem label="A new circuit" onSelect={openNew} />
        <MenuHeading>Examples</MenuHeading>
        {examples.map((example) => (
          <MenuItem
            key={example.name}
            label={example.title}
            detail={example.teaches}
            onSelect={() => void openExample(example)}
          />
        ))}
        {circuits.length > 0 && <MenuHeading>Library</MenuHeading>}
        {circuits.map((path) => (
          <MenuItem key={path} label={path} onSelect={() => void openServed(`library/${path}`)} />
        ))}
      </Menu>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void openFiles(target.files ?? []);
          // Otherwise the same file could not be opened twice in a row.
          target.value = '';
        }}
      />
    </>
  );
}
