import type { ReactElement } from 'react';
import { reportFailure } from '../../state/activity';
import { currentDocument, useDesign } from '../../state/document';
import { exportText, EXPORTS, type Export } from '../../state/exporting';
import { useLatestJob } from '../../state/jobs';
import { download } from '../shared/download';
import { Menu, MenuItem } from './Menu';

export function ExportMenu(): ReactElement {
  const design = useDesign();
  const steps = useLatestJob('generate', design)?.result?.run.steps;
  const save = (entry: Export): void => {
    exportText(entry, design, steps ?? [])
      .then((text) => download(design.circuit.name + entry.suffix, text))
      .catch(reportFailure('The export'));
  };
  return (
    <Menu label="Export">
      <MenuItem
        label="Source"
        detail="The text as it is in the editor."
        onSelect={() => download(currentDocument().fileName, currentDocument().text)}
      />
      {EXPORTS.map((entry) => {
        const { label, detail, needsTest } = entry;
        const lacksTest = needsTest && !steps;
        return (
          <MenuItem
            key={label}
            label={label}
            detail={lacksTest ? 'Generate tests for this design first.' : detail}
            disabled={lacksTest}
            onSelect={() => save(entry)}
          />
        );
      })}
    </Menu>
  );
}
