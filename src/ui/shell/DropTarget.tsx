import { useEffect, useState, type ReactElement } from 'react';
import { reportFailure } from '../../state/workspace/activity';
import { entriesOfFolder } from '../../state/features/library';
import { openCollection, openFiles, openPasted } from '../../state/project/opening';
import { isTyping } from '../kit/hooks';

function openDropped({ items, files }: DataTransfer): void {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry());
  const folders = entries.filter((entry) => entry?.isDirectory) as FileSystemDirectoryEntry[];
  for (const folder of folders) {
    entriesOfFolder(folder)
      .then((found) => openCollection(folder.name, found))
      .catch(reportFailure(`Opening ${folder.name}`));
  }
  void openFiles([...files].filter((file) => folders.every(({ name }) => name !== file.name)));
}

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
      if (event.type === 'drop') openDropped(event.dataTransfer);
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
      Drop a circuit, a cell library, vectors, a fault list, a project, a lesson, a zip or a folder. Nothing
      leaves this machine.
    </div>
  ) : null;
}
