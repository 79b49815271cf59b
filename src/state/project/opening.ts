// Getting a file in, whatever it holds: from a drop, the clipboard, an example or a library.

import type { Circuit } from '../../engine/circuit/circuit';
import { asBuilt, makeDesign } from '../../engine/circuit/design';
import { faultNamed } from '../../engine/circuit/faults';
import type { Reading } from '../../engine/circuit/problems';
import { MOST_MEGABYTES, readBytes, tooLarge } from '../../engine/formats/files/bytes';
import { circuitsAmong, joined, type SourceFile } from '../../engine/formats/files/gathering';
import { isZip, kindOf, type FileKind } from '../../engine/formats/files/kinds';
import { netlistFormatOf } from '../../engine/formats/files/recognising';
import { looksLikePairs } from '../../engine/formats/files/recognising';
import { readProject } from '../../engine/formats/documents/project-file';
import type { SourceText } from '../../engine/formats/documents/schemas';
import { withVerilogJoined } from '../../engine/formats/netlists/verilog/join';
import { sum } from '../../engine/support/lists';
import { counted, listed } from '../../engine/support/words';
import { dismissAll, notify, reportFailure } from '../workspace/activity';
import { change, currentDocument, newDocument, sourceIn, useHistory } from './document';
import { changeReading } from './editing';
import { goToSearch } from '../features/podem';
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

type Cells = NonNullable<SourceText['cells']>;

/** The libraries of this visit. Those that came alone are `waiting` for the next netlist. */
const libraries: { latest?: Cells; waiting?: Cells } = {};

const takesCells = (text: string): boolean =>
  ['verilog', 'blif', 'yosys-json'].includes(netlistFormatOf(text));
const asCells = (files: readonly SourceFile[]): Cells =>
  files.map(({ name, text }) => ({ fileName: name, text }));

/** A netlist with cells that nothing knows gets a second try, with the libraries that were given last. */
async function readWithCells(
  file: SourceFile,
  given?: Cells,
): Promise<Reading<Circuit> & { source: SourceText }> {
  const text = file.text.replace(/\r\n?/g, '\n');
  const cells = takesCells(text) ? (given ?? libraries.waiting) : undefined;
  const source = { fileName: file.name, text, cells };
  const reading = await readSource(source);
  if (cells) Object.assign(libraries, { latest: cells, waiting: undefined });
  const lacksCells = !cells && reading.problems.some(({ message }) => message.startsWith('unknown cell'));
  const retried = lacksCells && libraries.latest && (await readWithCells(file, libraries.latest));
  return retried && retried.value ? retried : { ...reading, source };
}

/** A text with errors opens too, beside the last good circuit, so that it can be mended in the editor. */
async function openNetlist(file: SourceFile, example?: Example, cells?: Cells): Promise<void> {
  const isLatest = beginOpening();
  const { value: circuit, problems, source } = await readWithCells(file, cells);
  if (!isLatest()) return;
  const note = example?.teaches ?? '';
  // What has nothing of a netlist in it is not worth leaving the open project for.
  const format = circuit ? null : netlistFormatOf(source.text);
  if (
    format === 'bench'
      ? !/[(=]|^[ \t]*\./m.test(source.text)
      : format && ['vhdl', 'edif', 'pla', 'liberty'].includes(format)
  )
    return void accepted(file.name, { value: null, problems });
  if (!circuit) {
    // It is another project, so that it is not saved over the one that was open.
    const { present } = useHistory.getState();
    if (present)
      change({
        ...newDocument(present.source, makeDesign(present.design.circuit)),
        ...sourceIn(source),
        problems,
        note,
      });
    return setView({ stage: 'circuit' });
  }
  clearSelection();
  change({
    ...newDocument(
      source,
      example ? makeDesign(circuit, { groups: example.groups, start: example.start }) : asBuilt(circuit),
    ),
    problems,
    note,
  });
  const fault = faultNamed(circuit, example?.fault ?? '');
  if (fault !== null) selectFault(fault);
  goToSearch(currentDocument().design, fault, { search: example?.search });
  if (example?.lab) setView({ stage: 'labs', lab: example.lab, datapathView: 'registers' });
  else if (['lessons', 'papers'].includes(useView.getState().stage)) setView({ stage: 'circuit' });
  // Only the Circuit stage lists what the reader assumed or passed over.
  const remarks = [...(circuit.notes ?? []), ...problems.map(({ message }) => message)];
  if (!example && remarks.length > 0 && useView.getState().stage !== 'circuit')
    notify(`${file.name} was read with ${counted(remarks.length, 'remark')}: ${remarks[0]}`, {
      label: 'Show',
      run: () => setView({ stage: 'circuit' }),
    });
}

/** They serve the open netlist if it has cells, and else the next one. */
async function addCells(files: readonly SourceFile[]): Promise<void> {
  const { present } = useHistory.getState();
  const added = asCells(files);
  const lacksCells = present?.problems.some(({ message }) => /\bcell\b/.test(message));
  if (
    !present ||
    !(lacksCells || present.cells || present.design.circuit.notes?.some((note) => /\bcells\b/.test(note)))
  ) {
    libraries.waiting = [...(libraries.waiting ?? []), ...added];
    return notify(
      `${listed(files.map(({ name }) => name))}: a cell library. It will serve the next netlist that you open.`,
    );
  }
  const cells = [
    ...added,
    ...(present.cells ?? []).filter((old) => added.every(({ fileName }) => fileName !== old.fileName)),
  ];
  libraries.latest = cells;
  // A file that has never been read is opened afresh, since the design is still that of the circuit before it.
  if (present.fileName !== present.source.fileName)
    return openNetlist({ name: present.fileName, text: present.text }, undefined, cells);
  changeReading({ cells });
}

export async function addCellFiles(files: readonly File[]): Promise<void> {
  const texts = await Promise.all(files.map((file) => textOf(entryOfFile(file))));
  await addCells(texts.filter((text) => text !== null)).catch(reportFailure('Adding the library'));
}

export function removeCells(fileName: string): void {
  const cells = currentDocument().cells?.filter((library) => library.fileName !== fileName);
  changeReading({ cells: cells?.length ? cells : undefined });
}

async function openText(file: SourceFile, example?: Example): Promise<void> {
  const { name, text } = file;
  const kind = kindOf(text);
  if (kind === 'lesson') return void (await openLessonText(name, text));
  if (kind === 'project') {
    const project = accepted(name, readProject(text));
    return void (project && (await openProject(project)));
  }
  if (kind === 'cells') return addCells([file]);
  if (kind === 'circuit' || !useHistory.getState().present) return openNetlist(file, example);
  if (kind === 'faults') return adoptFaultList(name, text);
  const { stage, testMode, faultsMode } = useView.getState();
  if (looksLikePairs(text) || (stage === 'test' && testMode === 'transition'))
    return (await import('../features/transition')).adoptPairs(text);
  if (stage === 'faults' && faultsMode === 'diagnosis')
    return (await import('../features/diagnosis')).adoptLog(text);
  setView({ stage: 'test', testMode: 'grade' });
  return gradeText(text);
}

const fileNameOf = (path: string): string => path.replace(/^.*[\\/]|\.gz$/gi, '');
const ofKind = (files: readonly SourceFile[], ...kinds: FileKind[]): SourceFile[] =>
  files.filter(({ text }) => kinds.includes(kindOf(text)));

/** Null if it cannot be read, which the user is then told. */
export async function textOf({ path, bytes: size = 0, load }: LibraryEntry): Promise<SourceFile | null> {
  const bytes = size > MOST_MEGABYTES * 1e6 ? null : await load();
  const text = accepted(path, bytes ? await readBytes(bytes) : tooLarge());
  return text === null ? null : { name: fileNameOf(path), text };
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

/** A larger folder is a collection of circuits, and is not looked into. */
const [MOST_GATHERED_FILES, MOST_GATHERED_BYTES] = [60, 50e6];

/** False unless the files are one circuit, perhaps in several sources, with its libraries, vectors and faults. */
async function openAsOne(entries: readonly LibraryEntry[]): Promise<boolean> {
  if (
    entries.length > MOST_GATHERED_FILES ||
    sum(entries.map(({ bytes = Infinity }) => bytes)) > MOST_GATHERED_BYTES
  )
    return false;
  const texts = await Promise.all(entries.map(({ load }) => load().then(readBytes, () => null)));
  if (texts.includes(null)) return false;
  const files = entries.flatMap(({ path }, at) =>
    texts[at]?.value ? { name: fileNameOf(path), text: texts[at].value } : [],
  );
  const [own, other] = circuitsAmong(files);
  if (!own || other) return false;
  const sole = (kind: FileKind): SourceFile[] =>
    ofKind(files, kind).length === 1 ? ofKind(files, kind) : [];
  await openSources([joined(own), ...ofKind(files, 'cells'), ...sole('faults'), ...sole('test')]);
  return true;
}

/** A folder's or an archive's files become the library. */
export async function openCollection(name: string, entries: readonly LibraryEntry[]): Promise<void> {
  if (await takesForMarking(entries)) return;
  const added = addToLibrary(entries);
  if (added.length === 0) notify(`${name} has no circuit in it.`);
  else if (added.length === 1) await openEntry(added[0]);
  else if (useView.getState().stage !== 'papers' && !(await openAsOne(added))) setView({ dialog: 'library' });
}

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
  await openSources(sources);
}

/** A netlist opens with its libraries, and before the vectors and faults that come with it. */
async function openSources(sources: readonly SourceFile[]): Promise<void> {
  const cells = ofKind(sources, 'cells');
  const rest = withVerilogJoined(sources.filter((file) => !cells.includes(file)));
  const [own, other] = circuitsAmong(rest);
  const circuits = own?.length > 1 && !other ? [joined(own)] : ofKind(rest, 'circuit');
  if (circuits.length > 1) {
    addToLibrary(circuits.map(({ name, text }) => entryOfFile(new File([text], name))));
    setView({ dialog: 'library' });
  }
  const failure = ({ name }: SourceFile): ReturnType<typeof reportFailure> =>
    reportFailure(`Opening ${name}`);
  if (circuits[0])
    await openNetlist(circuits[0], undefined, cells.length > 0 ? asCells(cells) : undefined).catch(
      failure(circuits[0]),
    );
  else if (cells.length > 0) await addCells(cells).catch(failure(cells[0]));
  // Vectors and faults would be taken for those of the circuit before.
  if (circuits[0] && useHistory.getState().present?.source.fileName !== circuits[0].name) return;
  for (const file of [
    ...ofKind(rest, 'project', 'lesson'),
    ...ofKind(rest, 'faults'),
    ...ofKind(rest, 'test'),
  ])
    await openText(file).catch(failure(file));
}
