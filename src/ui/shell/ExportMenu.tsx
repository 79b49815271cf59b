import type { ReactElement } from 'react';
import { reportFailure } from '../../state/activity';
import { currentDocument, useDesign } from '../../state/document';
import { exportText, EXPORTS, type ExportName } from '../../state/exporting';
import { useLatestJob } from '../../state/jobs';
import { download } from '../shared/download';
import { Menu, MenuItem } from './Menu';

export function ExportMenu(): ReactElement {
  const design = useDesign();
  const steps = useLatestJob('generate', design)?.result?.run.steps;
  const save = (name: ExportName): void => {
    exportText(name, design, steps ?? [])
      .then((text) => download(design.circuit.name + EXPORTS[name].suffix, text))
      .catch(reportFailure('The export'));
  };
  return (
    <Menu label="Export">
      <MenuItem
        label="Source"
        detail="The text as it is in the editor."
        onSelect={() => download(currentDocument().fileName, currentDocument().text)}
      />
      {(Object.keys(EXPORTS) as ExportName[]).map((name) => {
        const { label, detail, needsTest } = EXPORTS[name];
        const lacksTest = needsTest && !steps;
        return (
          <MenuItem
            key={name}
            label={label}
            detail={lacksTest ? 'Generate tests for this design first.' : detail}
            disabled={lacksTest}
            onSelect={() => save(name)}
          />
        );
      })}
    </Menu>
  );
}
