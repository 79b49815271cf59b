import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Circuit } from '../../engine/circuit/circuit';
import { makeDesign } from '../../engine/circuit/design';
import { openCircuit } from '../../engine/formats';
import { writeCsv } from '../../engine/formats/files/csv';
import { lineOfPath } from '../../engine/formats/files/json';
import { readLesson, type Lesson } from '../../engine/formats/documents/lesson-file';
import { readProject } from '../../engine/formats/documents/project-file';
import { fitLesson } from '../../engine/course/lessons/fit';
import {
  markSheet,
  problemWith,
  SUMMARY_COLUMNS,
  type Submission,
} from '../../engine/course/lessons/mark-sheet';
import { messageOf } from '../../engine/support/words';
import { accept, BadInput, filesUnder, pageFile, readText, readWith, saveFile } from '../files';
import { loadCircuit } from '../sources';
import { workersOption } from '../options';
import { print } from '../output';
import { withPool } from '../running';

interface Options {
  readonly out?: string;
  readonly workers: number;
  readonly json?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check a folder of students’ projects against a lesson')
    .argument('<lesson>', 'a lesson file, or the name of a built-in lesson')
    .argument('<folder>', 'every file under it gets a row')
    .option('--out <file>', 'write the marks as CSV')
    .addOption(workersOption())
    .option('--json', 'print one JSON object instead of a table')
    .action(check);
}

async function loadLesson(name: string): Promise<{ lesson: Lesson; circuit: Circuit }> {
  const builtIn = pageFile(`lessons/${name}.json`);
  const file = !existsSync(name) && existsSync(builtIn) ? builtIn : name;
  if (!existsSync(file)) {
    const { lessons } = JSON.parse(await readText(pageFile('lessons/index.json'))) as { lessons: string[] };
    throw new BadInput(`${file}:1: no such file; the built-in lessons are ${lessons.join(', ')}`);
  }
  const text = await readText(file);
  const lesson = accept(file, readLesson(text));
  const { circuit: source, example } = lesson;
  const exampleFile = pageFile(`examples/${example}`);
  if (!source && !existsSync(exampleFile))
    throw new BadInput(`${file}:${lineOfPath(text, ['example'])}: there is no example "${example}"`);
  const circuit = source
    ? accept(`${file}: ${source.fileName}`, await openCircuit(source.text, source.fileName, source))
    : await loadCircuit(exampleFile, {});
  return { lesson: accept(file, fitLesson(lesson, text, circuit)), circuit };
}

async function check(lessonName: string, folder: string, options: Options): Promise<void> {
  const { lesson, circuit } = await loadLesson(lessonName);
  const files = filesUnder(folder).filter(
    (file) => ![options.out ?? '', lessonName].some((own) => resolve(own) === resolve(file)),
  );
  if (files.length === 0) throw new BadInput(`${folder}:1: there are no project files here`);
  await withPool(Math.min(options.workers, files.length), async (pool) => {
    const submissions = await Promise.all(
      files.map(async (path): Promise<Submission> => {
        const file = relative(folder, path);
        try {
          const project = await readWith(path, readProject);
          return {
            file,
            author: project.author,
            problem: problemWith(project, lesson),
            ...(await pool.run('mark', makeDesign(circuit), lesson, project)),
          };
        } catch (error) {
          // One student's broken file must not cost the others their marks.
          console.error(error instanceof BadInput ? error.message : `${path}:1: ${messageOf(error)}`);
          return { file, problem: messageOf(error).split('\n')[0].replace(`${path}:`, 'line ') };
        }
      }),
    );
    const [rows, { out }] = [markSheet(lesson, submissions), options];
    if (out) saveFile(out, () => writeCsv(rows));
    print(
      options,
      { lesson: lesson.title, submissions },
      rows.map((row) => row.slice(0, SUMMARY_COLUMNS)),
    );
  });
}
