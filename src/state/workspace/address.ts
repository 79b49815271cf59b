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
import type { Lesson } from '../../engine/formats/documents/lesson-file';
import { readProject, type Project } from '../../engine/formats/documents/project-file';
import { studentCopy } from '../../engine/formats/documents/student-copy';
import { kindOf } from '../../engine/formats/files/kinds';
import { goToWithPage } from '../features/lesson-pages';
import { openLessonText, resumed } from '../features/lessons';
import { notify, reportFailure } from './activity';
import { currentDocument, useHistory, type Home } from '../project/document';
import { currentPlace } from './place';
import { currentProject, onProjectChange, openProject } from '../project/project';
import { openSaved } from '../project/saving';
import { setView, useView } from './view';

/** No netlist this long packs into a link, so none is tried. */
const LONGEST_PACKED_TEXT = 200_000;
/** Browsers refuse a flood of changes to the address. */
const REST_MS = 350;

let lastPacked = { json: '', packed: '' };

/** Undefined if it is too long for a link. */
async function packed(
  content: Project | Lesson,
  texts: readonly (string | undefined)[],
): Promise<string | undefined> {
  if (texts.some((text) => (text?.length ?? 0) > LONGEST_PACKED_TEXT)) return undefined;
  const json = JSON.stringify(content);
  const own = json === lastPacked.json ? lastPacked : { json, packed: await pack(json) };
  lastPacked = own;
  return own.packed.length <= LONGEST_FRAGMENT ? own.packed : undefined;
}

const textsOf = (source: Lesson['circuit']): (string | undefined)[] => [
  source?.text,
  ...(source?.cells ?? []).map(({ text }) => text),
];

/** Results, a lesson's answers and the author's name stay out of links. */
function packedProject(keepsAnswers = false): Promise<string | undefined> {
  const whole = currentProject();
  const project = {
    ...whole,
    ...{
      tests: undefined,
      labResults: undefined,
      setAside: undefined,
      otherAttempts: undefined,
      place: undefined,
    },
    ...{ answers: undefined, author: undefined, authoring: undefined, unwatched: undefined },
    lesson: whole.lesson && studentCopy(whole.lesson, keepsAnswers),
  };
  return packed(project, [
    ...textsOf(project.source),
    project.draft?.text,
    project.vectors,
    project.pairs,
    project.faultList,
  ]);
}

function packedLesson(lesson: Lesson, keepsAnswers = false): Promise<string | undefined> {
  return packed(studentCopy(lesson, keepsAnswers), textsOf(lesson.circuit));
}

/** In a lesson the address holds no work, since it is as likely to be passed on as the link from Share. */
function packedAddress(): Promise<string | undefined> {
  const { lesson } = currentDocument();
  return lesson?.circuit ? packedLesson(lesson) : packedProject();
}

function linkTo(link: Link): string | null {
  return link.packed ? location.href.replace(/#.*/, '') + writeLink(link) : null;
}

/** What is on screen. Null if the project is too long for a link. */
export async function currentLink(embed: boolean, keepsAnswers = false): Promise<string | null> {
  return linkTo({ place: currentPlace(), embed, packed: await packedProject(keepsAnswers) });
}

/** The lesson from its first page, with nobody's work. */
export async function studentLink(
  lesson: Lesson,
  embed: boolean,
  keepsAnswers: boolean,
): Promise<string | null> {
  return linkTo({ place: {}, embed, packed: await packedLesson(lesson, keepsAnswers) });
}

/** What a history entry stands for. Other changes, such as the selection, rewrite the entry that is there. */
interface Stop {
  readonly home: Home;
  readonly view: string;
}

function stopAt({ stage, mode, part, page }: Place): Stop {
  const { home } = currentDocument();
  return { home, view: home.visit ? '' : [stage, mode, part, page].join() };
}

/** A visit is not saved, so a reload leads back to the project that it began from. */
const savedId = (home: Home): string => (home.visit?.host ?? home).id;

/** The present history entry: what it stands for, and the link as it was last known. */
let entry: { stop: Stop; link: Link } | null = null;
let isTravelling = false;
let updates = 0;
let timer = 0;

const isAt = (a: Stop, b: Stop): boolean => a.home === b.home && a.view === b.view;

function write(method: 'pushState' | 'replaceState'): void {
  if (entry) history[method]({ project: savedId(entry.stop.home) }, '', writeLink(entry.link));
}

/** Packing takes a moment, so the project joins the address after the place. */
async function refresh(): Promise<void> {
  timer = 0;
  const own = ++updates;
  const content = await packedAddress();
  if (own !== updates || isTravelling || !entry || entry.stop.home.visit) return;
  entry = { ...entry, link: { ...entry.link, packed: content } };
  write('replaceState');
}

function follow(): void {
  if (isTravelling) return;
  const place = currentPlace();
  const [before, stop, embed] = [entry, stopAt(place), useView.getState().embedded];
  const hasMoved = !before || !isAt(before.stop, stop);
  if (hasMoved && timer) write('replaceState');
  const content = before?.stop.home === stop.home ? before.link.packed : undefined;
  entry = { stop, link: stop.home.visit && before ? before.link : { place, embed, packed: content } };
  if (!before) history.replaceState({ project: savedId(stop.home) }, '');
  // A frame's entries would get in the way of its course page's.
  if (hasMoved && before && !embed) write('pushState');
  if (hasMoved) clearTimeout(timer);
  if (hasMoved || !timer)
    timer = window.setTimeout(() => void refresh().catch(() => undefined), hasMoved ? 0 : REST_MS);
}

async function openLinkedProject(project: Project, place: Place): Promise<boolean> {
  const open = (): Promise<boolean> => openProject({ ...project, place, unwatched: undefined });
  const startAfresh = (): void => void open().catch(reportFailure('Opening the link'));
  // Version 1 had no other link to a lesson than this.
  return (project.unwatched && project.lesson && (await resumed(project.lesson, startAfresh))) || open();
}

async function openLinked({ packed: content, place }: Link): Promise<boolean> {
  const text = content === undefined ? null : await unpack(content);
  // An address has a stage, and its page is only where its owner had got to.
  if (text?.value && kindOf(text.value) === 'lesson')
    return openLessonText('The link', text.value, place.stage ? 0 : (place.page ?? 1) - 1);
  const reading = text && (text.value === null ? { ...text, value: null } : readProject(text.value));
  if (reading?.value) return openLinkedProject(reading.value, place);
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
    if (!useView.getState().embedded) sessionStorage.setItem(TAB_PROJECT, savedId(currentDocument().home));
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
  useHistory.getState().present?.home.visit?.leave();
  const { present } = useHistory.getState();
  const arrive = (): void => goToWithPage(link.place);
  if (present && (id ? id === present.home.id : link.packed === (await packedProject())))
    return (arrive(), true);
  return (id !== undefined && !link.embed && (await openSaved(id, arrive))) || (isLink && openLinked(link));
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
