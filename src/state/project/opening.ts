// Getting a file in, whatever it holds: from a drop, the clipboard, an example or a library.

import { makeDesign } from '../../engine/circuit/design';
import { faultNamed } from '../../engine/circuit/faults';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../../engine/formats/files/bytes';
import { isZip, kindOf } from '../../engine/formats/files/kinds';
import { readProject } from '../../engine/formats/documents/project-file';
import { withVerilogJoined, type SourceFile } from '../../engine/formats/netlists/verilog/join';
import { dismissAll, notify, reportFailure } from '../workspace/activity';
import { change, newDocument, useHistory } from './document';
import { gradeText, adoptFaultList } from '../features/grading';
import { takesForMarking } from '../features/class-files';
import { openLessonText } from '../features/lessons';
import {
  addToLibrary,
  entriesOfZip,
  entryOfFile,
  exampleEntry,
  type Example,
  type LibraryEntry,
} from '../features/library';
import { openProject } from './project';
import { accepted, beginOpening, readSource } from './reading';
import { clearSelection, selectFault } from '../workspace/selection';
import { setView, useView } from '../workspace/view';

const STARTER = `# Change this circuit into yours. Gates and nets are completed as you type; Ctrl+Space lists them.
INPUT(enable)
INPUT(clear)
OUTPUT(q)

# A flip-flop. The clock is not written.
q = DFF(next)

# Gates, in any order: AND, NAND, OR, NOR, XOR, XNOR, NOT and BUFF.
flipped = XOR(q, enable)
keep = NOT(clear)
next = AND(flipped, keep)
`;

/** A text with errors opens too, beside the last good circuit, so that it can be mended in the editor. */
async function openNetlist({ name: fileName, text: rawText }: SourceFile, example?: Example): Promise<void> {
  const isLatest = beginOpening();
  const source = { fileName, text: rawText.replace(/\r\n?/g, '\n') };
  const { value: circuit, problems } = await readSource(source);
  if (!isLatest()) return;
  const note = example?.teaches ?? '';
  // What has nothing of a netlist in it is not worth leaving the open project for.
  if (!circuit && !/[(=]|^\s*\./m.test(source.text))
    return void accepted(fileName, { value: null, problems });
  if (!circuit) {
    // It is another project, so that it is not saved over the one that was open.
    const { present } = useHistory.getState();
    if (present)
      change({
        ...newDocument(present.source, makeDesign(present.design.circuit)),
        ...source,
        top: undefined,
        problems,
        note,
      });
    return setView({ stage: 'circuit' });
  }
  clearSelection();
  change({ ...newDocument(source, makeDesign(circuit, { groups: example?.groups })), problems, note });
  const fault = faultNamed(circuit, example?.fault ?? '');
  if (fault !== null) selectFault(fault);
  if (example?.lab) setView({ stage: 'labs', lab: example.lab, datapathView: 'registers' });
  else if (['lessons', 'papers'].includes(useView.getState().stage)) setView({ stage: 'circuit' });
}

async function openText(file: SourceFile, example?: Example): Promise<void> {
  const { name, text } = file;
  const kind = kindOf(text);
  if (kind === 'lesson') return void (await openLessonText(name, text));
  if (kind === 'project') {
    const project = accepted(name, readProject(text));
    return void (project && (await openProject(project)));
  }
  if (kind === 'circuit' || !useHistory.getState().present) return openNetlist(file, example);
  if (kind === 'faults') return adoptFaultList(name, text);
  setView({ stage: 'test', testMode: 'grade' });
  return gradeText(text);
}

/** Null if it cannot be read, which the user is then told. */
export async function textOf({ path, bytes: size = 0, load }: LibraryEntry): Promise<SourceFile | null> {
  const bytes = size > MOST_MEGABYTES * 1e6 ? null : await load();
  const text = accepted(path, bytes ? await readBytes(bytes) : tooLarge());
  return text === null ? null : { name: path.replace(/^.*[\\/]|\.gz$/gi, ''), text };
}

export async function openEntry(entry: LibraryEntry, example?: Example): Promise<void> {
  const isLatest = beginOpening();
  await textOf(entry)
    // A file that was dropped in the meantime stays open.
    .then((file) => (file && isLatest() ? openText(file, example) : undefined))
    .catch(reportFailure(`Opening ${entry.path}`));
}

export function openExample(example: Example): Promise<void> {
  return openEntry(exampleEntry(example.name + (example.extension ?? '.bench')), example);
}

export function openPasted(text: string): void {
  openText({ name: 'pasted.bench', text }).catch(reportFailure('Opening the text'));
}

export function openNew(): void {
  openNetlist({ name: 'untitled.bench', text: STARTER }).catch(reportFailure('Starting a circuit'));
  setView({ stage: 'circuit' });
}

/** A folder's or an archive's files become the library. */
export async function openCollection(name: string, entries: readonly LibraryEntry[]): Promise<void> {
  if (await takesForMarking(entries)) return;
  const added = addToLibrary(entries);
  if (added.length === 0) notify(`${name} has no circuit in it.`);
  else if (added.length === 1) await openEntry(added[0]);
  else if (useView.getState().stage !== 'papers') setView({ dialog: 'library' });
}

/** A netlist opens before the vectors and faults that come with it. Verilog files become one source. */
export async function openFiles(files: Iterable<File>): Promise<void> {
  dismissAll();
  const sources: SourceFile[] = [];
  const given = [...files];
  if (await takesForMarking(given.map((file) => entryOfFile(file)))) return;
  const take = async (file: File): Promise<void> => {
    if (isZip(new Uint8Array(await file.slice(0, 4).arrayBuffer()))) {
      const entries = accepted(file.name, await entriesOfZip(file));
      return void (entries && (await openCollection(file.name, entries)));
    }
    const source = await textOf(entryOfFile(file));
    if (source) sources.push(source);
  };
  for (const file of given) await take(file).catch(reportFailure(`Opening ${file.name}`));
  const joined = withVerilogJoined(sources);
  const [circuits, ...others] = [['circuit'], ['project', 'lesson'], ['faults'], ['test']].map((kinds) =>
    joined.filter(({ text }) => kinds.includes(kindOf(text))),
  );
  if (circuits.length > 1) {
    addToLibrary(circuits.map(({ name, text }) => entryOfFile(new File([text], name))));
    setView({ dialog: 'library' });
  }
  for (const file of [...circuits.slice(0, 1), ...others.flat()])
    await openText(file).catch(reportFailure(`Opening ${file.name}`));
}
