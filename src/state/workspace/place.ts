// Between the stores that say what is on screen, and the Place that links, projects and lessons name.

import { faultAt, faultName, faultNamed } from '../../engine/circuit/faults';
import { MODES, oneOf, PARTS, type Place } from '../../engine/formats/documents/place';
import { currentDocument } from '../project/document';
import { useGatingLab } from '../features/gated-clock';
import { goToSearch, searchPlace, useSearchChoice, useSearchLimits, useWatchedStep } from '../features/podem';
import { goToWorked, useWorked, workedPlace } from '../features/worked';
import { clearSelection, selectFault, selectLine, useSelection } from './selection';
import { setView, useView } from './view';

/** Where a stage keeps its mode. */
const MODE_KEYS = {
  structure: 'measure',
  faults: 'faultsMode',
  partition: 'partitionPicture',
  test: 'testMode',
  compare: 'comparison',
  labs: 'lab',
} as const;

export const PLACE_STORES = [
  useView,
  useSelection,
  useWatchedStep,
  useSearchChoice,
  useSearchLimits,
  useGatingLab,
  useWorked,
] as const;

const hasModes = (stage: string): stage is keyof typeof MODE_KEYS => stage in MODE_KEYS;

export function selectedFaultName(): string | undefined {
  const [{ circuit }, { net, pin, stuck }] = [currentDocument().design, useSelection.getState()];
  return stuck === null
    ? undefined
    : faultName(circuit, faultAt(circuit, net, pin, stuck)).replace('→', '->');
}

export function currentPlace(): Place {
  const [{ design, lesson }, view] = [currentDocument(), useView.getState()];
  const { net, stuck } = useSelection.getState();
  const { stage } = view;
  const mode = hasModes(stage) ? view[MODE_KEYS[stage]] : undefined;
  const labParts = {
    'parallel-sat': view.satView,
    'gated-clock': useGatingLab.getState().view,
    datapath: view.datapathView,
    'self-test': view.selfTestView,
  };
  return {
    stage,
    mode,
    part: stage === 'papers' ? view.paperTable : stage === 'labs' ? labParts[view.lab] : undefined,
    ...(mode === 'transition' && { part: (view.hasOwnPairs ? 'own-' : '') + view.launch }),
    fault: selectedFaultName(),
    net: stuck === null ? design.circuit.names[net] : undefined,
    ...searchPlace(design, mode === 'watch'),
    ...(stage === 'faults' && workedPlace(view.faultsMode)),
    page: lesson ? view.lessonPage + 1 : undefined,
  };
}

/** What the open circuit does not have is passed over. */
export function goTo({ stage = 'circuit', mode, part, ...place }: Place): void {
  const { design, lesson } = currentDocument();
  setView({ stage, brush: null });
  if (hasModes(stage)) setView({ [MODE_KEYS[stage]]: oneOf<string>(MODES[stage], mode) ?? MODES[stage][0] });
  if (mode === 'parallel-sat') setView({ satView: oneOf(PARTS[mode], part) ?? 'study' });
  if (mode === 'gated-clock') useGatingLab.setState({ view: oneOf(PARTS[mode], part) ?? 'loops' });
  if (mode === 'datapath') setView({ datapathView: oneOf(PARTS[mode], part) ?? 'registers' });
  if (mode === 'transition')
    setView({
      launch: part?.endsWith('shift') ? 'shift' : 'capture',
      hasOwnPairs: part?.startsWith('own-') ?? false,
    });
  if (mode === 'self-test') setView({ selfTestView: oneOf(PARTS[mode], part) ?? 'registers' });
  if (stage === 'papers') setView({ paperTable: part });
  if (lesson && place.page) setView({ lessonPage: Math.min(place.page, lesson.pages.length) - 1 });

  const fault = faultNamed(design.circuit, place.fault ?? '');
  const net = place.net === undefined ? -1 : design.circuit.names.indexOf(place.net);
  goToSearch(design, fault, stage === 'faults' ? { ...place, step: undefined } : place);
  if (fault !== null) selectFault(fault);
  else if (net >= 0) selectLine(net);
  else clearSelection();
  if (stage === 'faults') goToWorked({ ...place, part });
}
