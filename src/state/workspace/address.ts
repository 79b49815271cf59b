// Keeps the address bar a link to what is on screen, and makes back and forward work.

import {
  LONGEST_FRAGMENT,
  pack,
  readLink,
  unpack,
  writeLink,
  type Link,
} from '../../engine/formats/documents/link';
import type { Place } from '../../engine/formats/documents/place';
import { readProject } from '../../engine/formats/documents/project-file';
import { notify, reportFailure } from './activity';
import { currentDocument, useHistory, type Home } from '../project/document';
import { currentPlace, goTo } from './place';
import { currentProject, onProjectChange, openProject } from '../project/project';
import { begunLesson, openSaved, refreshProjects } from '../project/saving';
import { setView, useView } from './view';

/** No netlist this long packs into a link, so none is tried. */
const LONGEST_PACKED_TEXT = 200_000;
/** Browsers refuse a flood of changes to the address. */
const REST_MS = 350;

let lastPacked = { json: '', packed: '' };

/** Generated tests, answers and the author's name stay out of links. Undefined if the rest is too long. */
async function packedProject(): Promise<string | undefined> {
  const project = {
    ...currentProject(),
    tests: undefined,
    answers: undefined,
    author: undefined,
    place: undefined,
  };
  const lengths = [project.source.text, project.draft?.text, project.vectors, project.faultList];
  if (lengths.some((text) => (text?.length ?? 0) > LONGEST_PACKED_TEXT)) return undefined;
  const json = JSON.stringify(project);
  if (json !== lastPacked.json) lastPacked = { json, packed: await pack(json) };
  return lastPacked.packed.length <= LONGEST_FRAGMENT ? lastPacked.packed : undefined;
}

/** Null if the project is too long for a link. */
export async function currentLink(embed: boolean): Promise<string | null> {
  const [place, packed] = [currentPlace(), await packedProject()];
  return packed ? location.href.replace(/#.*/, '') + writeLink({ place, embed, packed }) : null;
}

/** What a history entry stands for. Other changes, such as the selection, rewrite the entry that is there. */
interface Stop {
  readonly home: Home;
  readonly view: string;
}

function stopAt({ stage, mode, part, page }: Place): Stop {
  return { home: currentDocument().home, view: [stage, mode, part, page].join() };
}

/** The present history entry: what it stands for, and the link as it was last known. */
let entry: { stop: Stop; link: Link } | null = null;
let isTravelling = false;
let updates = 0;
let timer = 0;

const isAt = (a: Stop, b: Stop): boolean => a.home === b.home && a.view === b.view;

function write(method: 'pushState' | 'replaceState'): void {
  if (entry) history[method]({ project: entry.stop.home.id }, '', writeLink(entry.link));
}

/** Packing takes a moment, so the project joins the address after the place. */
async function refresh(): Promise<void> {
  timer = 0;
  const own = ++updates;
  const packed = await packedProject();
  if (own !== updates || isTravelling || !entry) return;
  entry = { ...entry, link: { ...entry.link, packed } };
  write('replaceState');
}

function follow(): void {
  if (isTravelling) return;
  const place = currentPlace();
  const [before, stop, embed] = [entry, stopAt(place), useView.getState().embedded];
  const hasMoved = !before || !isAt(before.stop, stop);
  if (hasMoved && timer) write('replaceState');
  const packed = before?.stop.home === stop.home ? before.link.packed : undefined;
  entry = { stop, link: { place, embed, packed } };
  if (!before) history.replaceState({ project: stop.home.id }, '');
  // A frame's entries would get in the way of its course page's.
  if (hasMoved && before && !embed) write('pushState');
  if (hasMoved) clearTimeout(timer);
  if (hasMoved || !timer)
    timer = window.setTimeout(() => void refresh().catch(() => undefined), hasMoved ? 0 : REST_MS);
}

async function openLinked({ packed, place, embed }: Link): Promise<boolean> {
  const text = packed === undefined ? null : await unpack(packed);
  const reading = text && (text.value === null ? { ...text, value: null } : readProject(text.value));
  if (reading?.value) {
    const { lesson } = reading.value;
    const begun = lesson && !embed ? begunLesson(await refreshProjects(), lesson.title) : undefined;
    const run = (): void => void (begun && openSaved(begun.id).catch(reportFailure('Opening your work')));
    if (begun) notify('This link starts the lesson afresh.', { label: 'Go to my earlier work', run });
    return openProject({ ...reading.value, place });
  }
  notify(
    reading
      ? `This link cannot be opened: ${reading.problems[0].message}.`
      : 'This link holds no circuit, because the circuit was too large for one. Ask for the project file.',
  );
  return false;
}

const TAB_PROJECT = 'faultlens-tab-project';

/** Chromium loses an entry's state if a reload overtakes a change of address, so the tab keeps the id too. */
function projectBeforeReload(): string | undefined {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (arrival?.type !== 'reload' || useHistory.getState().present) return undefined;
  try {
    return sessionStorage.getItem(TAB_PROJECT) ?? undefined;
  } catch {
    return undefined;
  }
}

function rememberForReload(): void {
  try {
    if (!useView.getState().embedded) sessionStorage.setItem(TAB_PROJECT, currentDocument().home.id);
  } catch {
    // With storage blocked there is no saved project to come back to.
  }
}

/** Shows what the address names: the saved project of this history entry, or else the link's own. False if neither. */
export async function openAddress(): Promise<boolean> {
  const id = (history.state as { project?: string } | null)?.project ?? projectBeforeReload();
  const isLink = location.hash.includes('=');
  if (id === undefined && !isLink) return false;
  const { value: link, problems } = readLink(location.hash);
  if (!link) return (notify(`This link cannot be opened: ${problems[0].message}.`), false);
  setView({ embedded: link.embed });
  const { present } = useHistory.getState();
  if (present && (id ? id === present.home.id : link.packed === (await packedProject())))
    return (goTo(link.place), true);
  return (
    (id !== undefined && !link.embed && (await openSaved(id, link.place))) || (isLink && openLinked(link))
  );
}

export function keepAddress(): void {
  onProjectChange(follow);
  addEventListener('pagehide', rememberForReload);
  let journeys = 0;
  addEventListener('popstate', () => {
    const own = ++journeys;
    clearTimeout(timer);
    [isTravelling, timer] = [true, 0];
    void openAddress()
      .catch(reportFailure('Opening the link'))
      .then(() => {
        if (own !== journeys) return;
        [isTravelling, entry] = [false, null];
        follow();
      });
  });
}
