// What is on screen. None of it is part of the document.

import { create } from 'zustand';

export type StageName = 'circuit' | 'structure' | 'partition' | 'scan' | 'test' | 'compare' | 'labs';
export type LabName = 'parallel-sat' | 'gated-clock' | 'datapath';
export type TestMode = 'coverage' | 'watch' | 'versus' | 'try' | 'grade';

interface View {
  readonly stage: StageName;
  readonly testMode: TestMode;
  readonly lab: LabName;
  /** The role that a click on a flip-flop gives it, or null if a click only selects. */
  readonly brush: number | null;
  readonly theme: 'light' | 'dark';
  /** The vectors typed or dropped for grading. */
  readonly vectorText: string;
}

export const useView = create<View>(() => ({
  stage: 'circuit',
  testMode: 'coverage',
  lab: 'parallel-sat',
  brush: null,
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  vectorText: '',
}));

export const setView = useView.setState;
