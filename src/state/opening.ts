// Getting a circuit in: from a file, the clipboard, the editor, an example or the server's library.

import { create } from 'zustand';
import { newEngineWorker } from '../../workers/browser';
import type { Circuit } from '../engine/circuit/circuit';
import { carriedOver, makeDesign } from '../engine/circuit/design';
import { faultNamed } from '../engine/circuit/faults';
import type { Reading } from '../engine/circuit/problems';
import { readBytes } from '../engine/formats/bytes';
import { looksLikeTest } from '../engine/formats/text';
import { withVerilogJoined, type SourceFile } from '../engine/formats/verilog/join';
import { notify, relabel, reportFailure, tracked } from './activity';
import { change, currentDocument, useHistory } from './document';
import { gradeText } from './grading';
import { clearSelection, selectFault } from './selection';
import { setView, type LabName } from './view';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly teaches: string;
  readonly groups?: number[][];
  readonly fault?: string;
  /** Of its file; .bench by default. */
  readonly extension?: string;
  /** The lab in which it opens. */
  readonly lab?: LabName;
}

export const useLibrary = create(() => ({
  examples: [] as readonly Example[],
  circuits: [] as readonly string[],
}));

const STARTER = 'INPUT(a)\nOUTPUT(q)\n\nq = DFF(a)\n';
const TYPING_PAUSE_MS = 200;
/** Edits closer together than this undo as one. */
const TYPING_BURST_MS = 1500;

const reader = newEngineWorker();
let latestOpening = 0;

function read(text: string, fileName: string, top?: string): Promise<Reading<Circuit>> {
  const cancel = (): void => reader.terminate();
  return tracked(
    `Reading ${fileName}`,
    cancel,
    reader.readCircuit(text, fileName, top, (label) => relabel(cancel, label)),
  );
}

/** A text with errors opens too, beside the last good circuit, so that it can be mended in the editor. */
async function openText(rawText: string, fileName: string, example?: Example): Promise<void> {
  if (looksLikeTest(rawText) && useHistory.getState().present) {
    setView({ stage: 'test', testMode: 'grade', vectorText: rawText });
    return gradeText(rawText);
  }
  const opening = ++latestOpening;
  const text = rawText.replace(/\r\n?/g, '\n');
  const { value: circuit, problems } = await read(text, fileName);
  if (opening !== latestOpening) return;
  const note = example?.teaches ?? '';
  if (!circuit) {
    if (useHistory.getState().present) change({ fileName, text, problems, note, top: undefined });
    return setView({ stage: 'circuit' });
  }
  clearSelection();
  change({
    fileName,
    text,
    problems,
    note,
    design: makeDesign(circuit, { groups: example?.groups }),
    pins: [],
    top: undefined,
  });
  const fault = faultNamed(circuit, example?.fault ?? '');
  if (fault !== null) selectFault(fault);
  if (example?.lab) setView({ stage: 'labs', lab: example.lab });
}

async function textOf(bytes: ArrayBuffer, fileName: string): Promise<string | null> {
  const { value: text, problems } = await readBytes(new Uint8Array(bytes));
  for (const { line, message } of problems) notify(`${fileName}:${line}: ${message}`);
  return text;
}

async function openBytes(bytes: ArrayBuffer, fileName: string, example?: Example): Promise<void> {
  const text = await textOf(bytes, fileName);
  if (text !== null) await openText(text, fileName, example);
}

export function openPasted(text: string): void {
  openText(text, 'pasted.bench').catch(reportFailure('Opening the text'));
}

export function openNew(): void {
  openText(STARTER, 'untitled.bench').catch(reportFailure('Starting a circuit'));
  setView({ stage: 'circuit' });
}

/** In order, so that a netlist and its vectors can be dropped together. Verilog files become one source. */
export async function openFiles(files: Iterable<File>): Promise<void> {
  const sources: SourceFile[] = [];
  for (const file of [...files]) {
    const text = await file
      .arrayBuffer()
      .then((bytes) => textOf(bytes, file.name), reportFailure(`Opening ${file.name}`));
    if (typeof text === 'string') sources.push({ name: file.name.replace(/\.gz$/i, ''), text });
  }
  for (const { name, text } of withVerilogJoined(sources))
    await openText(text, name).catch(reportFailure(`Opening ${name}`));
}

export function pickTop(top: string): void {
  change({ top });
  reread().catch(reportFailure('Reading'));
}

async function download(path: string): Promise<Response> {
  const response = await fetch(path.split('/').map(encodeURIComponent).join('/'));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

export async function openServed(path: string, example?: Example): Promise<void> {
  const fileName = path.slice(path.lastIndexOf('/') + 1);
  const opened = latestOpening;
  await download(path)
    .then((response) => response.arrayBuffer())
    // A file that was dropped in the meantime stays open.
    .then((bytes) => (opened === latestOpening ? openBytes(bytes, fileName, example) : undefined))
    .catch(reportFailure(`Opening ${fileName}`));
}

export function openExample(example: Example): Promise<void> {
  return openServed(`examples/${example.name}${example.extension ?? '.bench'}`, example);
}

/** Lists the examples and the library, and opens the first example. */
export async function start(): Promise<void> {
  reader.start();
  download('library.json')
    .then((response) => response.json() as Promise<{ circuits: { path: string }[] }>)
    .then(({ circuits }) => useLibrary.setState({ circuits: circuits.map(({ path }) => path) }))
    .catch(reportFailure('Listing the library'));
  try {
    const examples = (await (await download('examples/index.json')).json()) as Example[];
    useLibrary.setState({ examples });
    if (latestOpening === 0) await openExample(examples[0]);
  } catch (error) {
    reportFailure('Listing the examples')(error);
  }
  if (latestOpening === 0) openNew();
}

let typing = { burst: 0, at: 0, timer: 0 };

/** The text is kept at once; the circuit follows when typing pauses and the text has no errors. */
export function editSource(text: string): void {
  clearTimeout(typing.timer);
  const burst = Date.now() - typing.at > TYPING_BURST_MS ? typing.burst + 1 : typing.burst;
  change({ text }, `typing ${burst}`);
  typing = {
    burst,
    at: Date.now(),
    timer: window.setTimeout(() => void reread().catch(reportFailure('Reading')), TYPING_PAUSE_MS),
  };
}

async function reread(): Promise<void> {
  const { text, fileName, top } = currentDocument();
  // An edit may have renamed the module that was picked.
  const { value: circuit, problems } = await read(
    text,
    fileName,
    top !== undefined && text.split(/[\s\\(#;"]/).includes(top) ? top : undefined,
  );
  const present = currentDocument();
  if (present.text !== text || present.top !== top) return;
  const carried = circuit && {
    design: carriedOver(present.design, circuit),
    pins: present.pins.map((each) => carriedOver(each, circuit)),
  };
  // This completes the edit and is no undo step of its own.
  useHistory.setState({ present: { ...present, problems, ...carried } });
}
