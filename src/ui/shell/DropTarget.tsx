import { useEffect, useState, type ReactElement } from 'react';
import { openFiles, openPasted } from '../../state/opening';
import { isTyping } from '../shared/hooks';

/** Opens what is dropped anywhere on the page, or pasted outside a text field. */
export function DropTarget(): ReactElement | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Capturing keeps the editor from taking a dropped file as text to insert.
    const options = { capture: true, signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') void openFiles(event.dataTransfer.files);
    };
    const onPaste = (event: ClipboardEvent): void => {
      const { clipboardData } = event;
      if (!clipboardData || isTyping(event)) return;
      if (clipboardData.files.length > 0) void openFiles(clipboardData.files);
      else if (clipboardData.getData('text').trim() !== '') openPasted(clipboardData.getData('text'));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return hovering ? (
    <div className="drop-target">
      Drop a .bench, BLIF, Verilog or KISS2 file to open it, or vectors to grade them. Nothing leaves this
      machine.
    </div>
  ) : null;
}
