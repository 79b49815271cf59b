// What is on screen. None of it is part of the document.

import { create } from 'zustand';
import type { Launch } from '../../engine/circuit/transitions';
import { oneOf, type MODES, type PARTS, type StageName } from '../../engine/formats/documents/place';

export type { StageName };
export type MeasureMode = (typeof MODES.structure)[number];
export type FaultsMode = (typeof MODES.faults)[number];
export type LabName = (typeof MODES.labs)[number];
export type TestMode = (typeof MODES.test)[number];
export type SatView = (typeof PARTS)['parallel-sat'][number];
export type DatapathView = (typeof PARTS.datapath)[number];
export type SelfTestView = (typeof PARTS)['self-test'][number];
export type Shelf = 'benchmarks' | 'library' | 'projects';

export type DialogName = Shelf | 'share' | 'report' | 'help';

interface View {
  readonly stage: StageName;
  readonly measure: MeasureMode;
  readonly faultsMode: FaultsMode;
  readonly partitionPicture: (typeof MODES.partition)[number];
  readonly testMode: TestMode;
  /** For transition faults: the launch, and whether the pairs are the user's own or generated. */
  readonly launch: Launch;
  readonly hasOwnPairs: boolean;
  readonly comparison: (typeof MODES.compare)[number];
  readonly lab: LabName;
  readonly satView: SatView;
  readonly datapathView: DatapathView;
  readonly selfTestView: SelfTestView;
  /** Unchecked, since the tables load with their stage. */
  readonly paperTable?: string;
  /** From 0. */
  readonly lessonPage: number;
  readonly dialog: DialogName | null;
  /** The role that a click on a flip-flop gives it, or null if a click only selects. */
  readonly brush: number | null;
  readonly theme: 'light' | 'dark';
  /** Above 1 in presentation mode. */
  readonly typeScale: number;
  /** Inside a course page: fewer controls, and nothing is saved. */
  readonly embedded: boolean;
}

const PREFERENCES = 'faultlens-preferences';

function preferredTheme(): View['theme'] {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  try {
    const stored = JSON.parse(localStorage.getItem(PREFERENCES) ?? '{}') as { theme?: unknown };
    return oneOf(['light', 'dark'], stored.theme) ?? system;
  } catch {
    return system;
  }
}

export const useView = create<View>(() => ({
  stage: 'circuit',
  measure: 'scoap',
  faultsMode: 'collapsing',
  partitionPicture: 'schematic',
  testMode: 'coverage',
  launch: 'capture',
  hasOwnPairs: false,
  comparison: 'coverage',
  lab: 'parallel-sat',
  satView: 'study',
  datapathView: 'registers',
  selfTestView: 'registers',
  lessonPage: 0,
  dialog: null,
  brush: null,
  theme: preferredTheme(),
  typeScale: 1,
  embedded: false,
}));

export const setView = useView.setState;

/** Large type, for a projector: as large as leaves room for the workspace. */
export function togglePresenting(): void {
  const large = Math.max(1.25, Math.min(innerWidth / 1100, innerHeight / 620));
  setView(({ typeScale }) => ({ typeScale: typeScale > 1 ? 1 : large }));
}

export function toggleTheme(): void {
  const theme = useView.getState().theme === 'dark' ? 'light' : 'dark';
  setView({ theme });
  try {
    localStorage.setItem(PREFERENCES, JSON.stringify({ version: 1, theme }));
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}
