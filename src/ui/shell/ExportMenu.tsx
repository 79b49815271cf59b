import type { ReactElement } from 'react';
import { reportFailure } from '../../state/workspace/activity';
import { currentDocument, useDesign } from '../../state/project/document';
import { download } from '../../state/project/download';
import { EXPORTS, type Export } from '../../state/project/exporting';
import { useGenerated } from '../../state/features/generation';
import { useCurrentGrading } from '../../state/features/grading';
import { downloadProject } from '../../state/project/project';
import { setView, useView } from '../../state/workspace/view';
import { useShortcuts } from '../kit/hooks';
import { Menu, MenuHeading, MenuItem } from '../kit/Menu';

export function ExportMenu(): ReactElement {
  const design = useDesign();
  const isGrading = useView(({ stage, testMode }) => stage === 'test' && testMode === 'grade');
  const [generated, graded] = [useGenerated(design)?.result?.run, useCurrentGrading()?.result?.run];
  const run = isGrading ? (graded ?? generated) : (generated ?? graded);
  useShortcuts({ 'Mod+s': downloadProject });
  const save = (entry: Export): void => {
    entry
      .write(design, run)
      .then((text) => download(design.circuit.name + entry.suffix, text))
      .catch(reportFailure('The export'));
  };
  const under = (heading: Export['heading'], remark = ''): ReactElement => (
    <>
      <MenuHeading>{heading + remark}</MenuHeading>
      {EXPORTS.filter((entry) => entry.heading === heading).map((entry) => (
        <MenuItem
          key={entry.label}
          label={entry.label}
          detail={entry.detail}
          disabled={entry.needsTest && !run}
          onSelect={() => save(entry)}
        />
      ))}
    </>
  );
  return (
    <Menu label="Export">
      <div className="menu-columns even">
        <div>
          <MenuItem
            label="Project"
            detail="All your work, to open again or hand in."
            onSelect={downloadProject}
          />
          <MenuItem
            label="Report…"
            detail="Pictures, figures and settings, to print."
            onSelect={() => setView({ dialog: 'report' })}
          />
          <MenuItem
            label="Source"
            detail="The text as it is in the editor."
            onSelect={() => download(currentDocument().fileName, currentDocument().text)}
          />
          {under('The circuit')}
          {under('With its test hardware')}
        </div>
        <div>
          {under(
            'The test',
            !run
              ? ': generate or grade one first'
              : run === graded
                ? ' that you graded'
                : ' that you generated',
          )}
        </div>
      </div>
    </Menu>
  );
}
