import { ArrowLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { markSheet } from '../../../engine/course/lessons/mark-sheet';
import type { Lesson } from '../../../engine/formats/documents/lesson-file';
import { writeCsv } from '../../../engine/formats/files/csv';
import { counted, listed } from '../../../engine/support/words';
import { useClassFiles } from '../../../state/features/class-files';
import { entryOfFile } from '../../../state/features/library';
import { markBy, useMarking, type MarkingCopy } from '../../../state/features/marking';
import { download } from '../../../state/project/download';
import { openCollection, openFiles } from '../../../state/project/opening';
import { reportFailure } from '../../../state/workspace/activity';
import { IconButton, Select } from '../../kit/controls';
import { Empty } from '../../kit/panels';
import { MarkTable } from './MarkTable';
import './marking.css';

function pick(options: { webkitdirectory: true } | { multiple: true }): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', ...options });
  picker.addEventListener('change', () => {
    const files = [...(picker.files ?? [])];
    const entries = files.map((file) => entryOfFile(file));
    const opening = 'multiple' in options ? openFiles(files) : openCollection('That folder', entries);
    opening.catch(reportFailure('Opening the files'));
  });
  picker.click();
}

function lacksAnswers({ pages }: Lesson): boolean {
  return pages.some(({ question }) => question && question.answer === undefined);
}

export default function MarkingView(): ReactElement {
  const { files, copies, copy, loaded, rows, isRunning } = useMarking();
  const isCut = !isRunning && rows.length < files.filter(({ file }) => file !== copy?.file).length;
  const options = copies.map((each) => [each, `${each.lesson.title} (${each.origin})`] as const);
  const titles = new Set(
    files.flatMap(({ project }) => (project?.lesson ? `“${project.lesson.title}”` : [])),
  );
  return (
    <div className="stack marking">
      <div className="mode-bar">
        <IconButton
          icon={ArrowLeft}
          label="Back to the lessons"
          onClick={() => useClassFiles.setState({ isShown: false })}
        />
        <h2>Mark a class</h2>
        {copies.length > 0 && (
          <label className="field">
            <span className="muted">by</span>
            <Select<MarkingCopy | undefined>
              label="Marking copy"
              value={copy}
              options={copy ? options : [[undefined, 'Choose a lesson…'], ...options]}
              onChange={(chosen) => chosen && markBy(chosen)}
            />
          </label>
        )}
        <div className="tools">
          <button onClick={() => pick({ webkitdirectory: true })}>A folder…</button>
          <button onClick={() => pick({ multiple: true })}>Files or a zip…</button>
          <button
            className="primary"
            disabled={!loaded || isRunning || isCut || rows.length === 0}
            onClick={() => loaded && download('marks.csv', writeCsv(markSheet(loaded.lesson, rows)))}
          >
            Download the CSV
          </button>
        </div>
      </div>
      {loaded && rows.length > 0 ? (
        <div className="scroller">
          {lacksAnswers(loaded.lesson) && (
            <p className="callout">
              This copy of the lesson has no answers, so predictions are not marked. Drop your own copy here.
            </p>
          )}
          {isCut && copy && (
            <p className="callout">
              Marking was stopped after {counted(rows.length, 'file')}.
              <button onClick={() => markBy(copy)}>Mark them all</button>
            </p>
          )}
          <MarkTable lesson={loaded.lesson} rows={rows} />
        </div>
      ) : (
        <Empty>
          <p>
            {isRunning
              ? 'Reading the files…'
              : files.length === 0
                ? 'Drop a folder or a zip of your students’ projects here. Nothing leaves this machine.'
                : `Now drop your own copy of ${titles.size > 0 ? listed([...titles], 3) : 'the lesson'} here. The copy inside a student’s file could have been changed, so it is never used.`}
          </p>
        </Empty>
      )}
      <footer className="picture-note">
        Every task is worked out again from the work itself. The aids are those that the student’s page saw
        used. A static page cannot stop a determined cheat, who can edit the file or use a second window.
      </footer>
    </div>
  );
}
