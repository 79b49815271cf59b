// The buttons that save a picture or a table.

import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Download } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import type { Cell } from '../../engine/formats/files/csv';
import { reportFailure } from '../../state/workspace/activity';
import { download, fileNameFor } from '../../state/project/download';
import { MenuContent, MenuItem } from './Menu';
import { pictureFile } from './picture-file';
import { Tip } from './Tip';
import './saving.css';

/** Goes beside its picture, or among that picture's buttons. The picture has a `data-picture` attribute that names it. */
export function SavePicture(): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const save = async (format: 'svg' | 'png'): Promise<void> => {
    const picture = button.current?.closest(':has([data-picture])')?.querySelector('[data-picture]');
    if (!picture) return;
    download(
      fileNameFor(picture.getAttribute('data-picture') ?? '', format),
      await pictureFile(picture, format),
    );
  };
  return (
    <Dropdown.Root modal={false}>
      <Tip text="Save the picture">
        <Dropdown.Trigger ref={button} className="icon-button save-button" aria-label="Save the picture">
          <Download size={16} />
        </Dropdown.Trigger>
      </Tip>
      <MenuContent>
        {(['svg', 'png'] as const).map((format) => (
          <MenuItem
            key={format}
            label={`As ${format.toUpperCase()}`}
            onSelect={() => void save(format).catch(reportFailure('Saving the picture'))}
          />
        ))}
      </MenuContent>
    </Dropdown.Root>
  );
}

/** "1,200" becomes a number again, whatever the spreadsheet's language. */
export function cellOf(text: string): Cell {
  return /^(0|[1-9]\d{0,2}(,\d{3}){0,3}|[1-9]\d{0,10})$/.test(text) ? Number(text.replaceAll(',', '')) : text;
}

function cellsOf(table: HTMLTableElement | null): Cell[][] {
  return Array.from(table?.rows ?? [], (row) =>
    [...row.cells]
      .filter((cell) => !cell.matches('.actions'))
      .map((cell) => cellOf(cell.innerText.replace(/\s+/g, ' ').trim())),
  );
}

/** Without `rows`, it saves the HTML table that it is in. */
export function SaveTable({ label, rows }: { label: string; rows?: () => Cell[][] }): ReactElement {
  const save = async (table: HTMLTableElement | null): Promise<void> => {
    const { writeCsv } = await import('../../engine/formats/files/csv');
    download(fileNameFor(label, 'csv'), writeCsv(rows?.() ?? cellsOf(table)));
  };
  return (
    <Tip text="Save the table as CSV">
      <button
        className="icon-button save-table"
        aria-label="Save the table as CSV"
        onClick={({ currentTarget }) =>
          void save(currentTarget.closest('table')).catch(reportFailure('Saving the table'))
        }
      >
        <Download size={14} />
      </button>
    </Tip>
  );
}
