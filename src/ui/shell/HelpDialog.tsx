import * as Dialog from '@radix-ui/react-dialog';
import { CircleHelp, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { IconButton } from '../shared/controls';
import { useShortcuts } from '../shared/hooks';

const SHORTCUTS = {
  Anywhere: [
    ['Ctrl+O, Ctrl+V', 'Open a file, or the text on the clipboard'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
    ['Esc', 'Put down the brush, or clear the selection'],
  ],
  'In a picture': [
    ['+, −, F', 'Zoom in, zoom out, fit'],
    ['Shift+arrows', 'Pan'],
  ],
  'Partition and Scan': [
    ['1 to 9', 'Give the selected flip-flop that clock, and pick up that brush'],
    ['S, A', 'The same for scan, and for always clocked'],
    ['[ and ]', 'Select the previous or the next flip-flop'],
  ],
  'Watch PODEM': [
    ['Space', 'Play or pause'],
    ['←, →, Home, End', 'Step back, step forward, first step, last step'],
    ['B, C', 'Next backtrack, next clock change; with Shift, the previous one'],
  ],
};

export function HelpDialog(): ReactElement {
  const [open, setOpen] = useState(false);
  useShortcuts({ '?': () => setOpen(true) });
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <IconButton icon={CircleHelp} label="Keyboard shortcuts" shortcut="?" onClick={() => setOpen(true)} />
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog">
          <header>
            <Dialog.Title>Keyboard shortcuts</Dialog.Title>
            <Dialog.Close className="icon-button" aria-label="Close">
              <X size={16} />
            </Dialog.Close>
          </header>
          <Dialog.Description className="muted">
            Point at any word with a dotted line for what it means.
          </Dialog.Description>
          {Object.entries(SHORTCUTS).map(([where, shortcuts]) => (
            <section key={where}>
              <h3>{where}</h3>
              <dl className="shortcuts">
                {shortcuts.map(([keys, action]) => (
                  <div key={keys}>
                    <dt>{keys}</dt>
                    <dd>{action}</dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
