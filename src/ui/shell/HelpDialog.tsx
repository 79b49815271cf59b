import type { ReactElement } from 'react';
import { version } from '../../../package.json';
import { PERSISTENCE_TEXTS, usePersistence } from '../../state/project/persistence';
import { Modal } from '../kit/Modal';

const SHORTCUTS = {
  Anywhere: [
    ['Ctrl+O, Ctrl+V', 'Open a file, or the text on the clipboard'],
    ['Ctrl+S', 'Download the project'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
    ['<, >', 'The previous or the next stage'],
    ['/', 'Find a net; in the Test stage, put a fault on it'],
    ['P', 'Large type, for presenting'],
    ['Esc', 'Put down the brush, or clear the selection'],
  ],
  'In a picture': [
    ['+, −, F', 'Zoom in, zoom out, fit'],
    ['Shift+arrows', 'Pan'],
    ['Enter, Backspace', 'Open the focused block, back out of it'],
    ['Space', 'Paint the focused block, with a brush'],
    ['←, →', 'Read along a coverage curve'],
  ],
  'In a table': [['↑, ↓, Enter', 'Select a row; open it, in a list of files']],
  'Partition and Scan': [
    ['1 to 9', 'Give the selected flip-flop that clock, and pick up that brush'],
    ['S, A', 'The same for scan, and for always clocked'],
    ['[ and ]', 'Select the previous or the next flip-flop'],
  ],
  'Watch PODEM': [
    ['Space', 'Play or pause'],
    ['←, →, Home, End', 'Step back, step forward, first step, last step'],
    ['B, C', 'Next backtrack, next clock change; with Shift, the previous one'],
    ['O, Shift+O', 'Unfold a folded step, fold it again'],
  ],
  'In a lesson': [
    ['N, Shift+N', 'The next or the previous page'],
    ['L', 'Fold the lesson away, or show it'],
  ],
};

export default function HelpDialog(): ReactElement {
  const persistence = usePersistence();
  return (
    <Modal
      title="Help"
      description="Tab reaches every control, and every word with a dotted line, which then says what it means."
    >
      <section>
        <h3>Faultlens {version}</h3>
        <p>{PERSISTENCE_TEXTS[persistence]}</p>
        <p>
          Faultlens is free software, and holds the work of others:{' '}
          <a href="notices.txt" target="_blank" rel="noreferrer">
            Licences and notices
          </a>
          .
        </p>
      </section>
      {Object.entries(SHORTCUTS).map(([where, shortcuts]) => (
        <section key={where}>
          <h3>Keys: {where}</h3>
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
    </Modal>
  );
}
