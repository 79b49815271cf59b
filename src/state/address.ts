// Keeps the address bar a link to what is on screen, and makes back and forward work.

import { LONGEST_FRAGMENT, pack, readLink, unpack, writeLink, type Link } from '../engine/formats/link';
import { readProject } from '../engine/formats/project-file';
import { notify, reportFailure } from './activity';
import { currentDocument, useHistory, type Home } from './document';
import { currentPlace, goTo } from './place';
import { currentProject, onProjectChange, openProject } from './project';
import { openSaved } from './saving';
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

function currentStop(): Stop {
  const { stage, mode, part, page } = currentPlace();
  return { home: currentDocument().home, view: [stage, mode, part, page].join() };
}

let shown: Stop | null = null;
let isTravelling = false;
let updates = 0;
let timer = 0;

function isNewStop({ home, view }: Stop): boolean {
  return shown !== null && (shown.home !== home || shown.view !== view);
}

async function updateAddress(): Promise<void> {
  clearTimeout(timer);
  timer = 0;
  const own = ++updates;
  const [stop, place, { embedded }] = [currentStop(), currentPlace(), useView.getState()];
  const packed = await packedProject();
  if (own !== updates || isTravelling) return;
  const fragment = writeLink({ place, embed: embedded, packed });
  // A frame's entries would get in the way of its course page's.
  history[isNewStop(stop) && !embedded ? 'pushState' : 'replaceState'](
    { project: stop.home.id },
    '',
    fragment,
  );
  shown = stop;
}

async function openLinked({ packed, place }: Link): Promise<boolean> {
  const text = packed === undefined ? null : await unpack(packed);
  const reading = text && (text.value === null ? { ...text, value: null } : readProject(text.value));
  if (reading?.value) return openProject({ ...reading.value, place });
  notify(
    reading
      ? `This link cannot be opened: ${reading.problems[0].message}.`
      : 'This link holds no circuit, because the circuit was too large for one. Ask for the project file.',
  );
  return false;
}

/** Shows what the address names: the saved project of this history entry, or else the link's own. False if neither. */
export async function openAddress(): Promise<boolean> {
  if (!location.hash.includes('=')) return false;
  const { value: link, problems } = readLink(location.hash);
  if (!link) return (notify(`This link cannot be opened: ${problems[0].message}.`), false);
  setView({ embedded: link.embed });
  const id = (history.state as { project?: string } | null)?.project;
  const { present } = useHistory.getState();
  if (present && (id ? id === present.home.id : link.packed === (await packedProject())))
    return (goTo(link.place), true);
  return (id !== undefined && !link.embed && (await openSaved(id, link.place))) || openLinked(link);
}

export function keepAddress(): void {
  const update = (): void => void updateAddress().catch(() => undefined);
  onProjectChange(() => {
    if (isTravelling) return;
    if (!shown || isNewStop(currentStop())) update();
    else timer ||= window.setTimeout(update, REST_MS);
  });
  let journeys = 0;
  addEventListener('popstate', () => {
    const own = ++journeys;
    clearTimeout(timer);
    [isTravelling, timer] = [true, 0];
    void openAddress()
      .catch(reportFailure('Opening the link'))
      .then(() => {
        if (own !== journeys) return;
        [isTravelling, shown] = [false, null];
        update();
      });
  });
}
