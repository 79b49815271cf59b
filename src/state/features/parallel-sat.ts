import { create } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { fullScan } from '../../engine/circuit/design';
import { MOST_PROCESSORS, PAPER_LAB, type LabSettings } from '../../engine/labs/parallel-sat/settings';
import { memo } from '../../engine/support/memo';

export type { SharedSearch } from '../../../workers/work/parallel-sat/jobs';

export const useSatLab = create<LabSettings>(() => PAPER_LAB);

/** The lab always works under full scan, whatever the document's design. */
export const scannedDesign = memo((circuit: Circuit) => fullScan(circuit));

export function mostProcessors({ simulated }: LabSettings): number {
  return simulated ? MOST_PROCESSORS.simulated : MOST_PROCESSORS.real;
}

export function changeSatLab(changes: Partial<LabSettings>): void {
  const settings = { ...useSatLab.getState(), ...changes };
  useSatLab.setState({ ...settings, processors: Math.min(settings.processors, mostProcessors(settings)) });
}
