import { lazy, type ComponentType } from 'react';
import type { StageName } from '../../state/workspace/view';
import { CircuitStage } from '../circuit/CircuitStage';

/** The stages of the work, in the order of their tabs. All but the first load on demand. An embedded page has none that `isAside`. */
export const STAGES: readonly { name: StageName; label: string; View: ComponentType; isAside?: boolean }[] = [
  { name: 'circuit', label: 'Circuit', View: CircuitStage },
  { name: 'structure', label: 'Structure', View: lazy(() => import('../structure/StructureStage')) },
  { name: 'faults', label: 'Faults', View: lazy(() => import('../faults/FaultsStage')) },
  { name: 'partition', label: 'Partition', View: lazy(() => import('../partition/PartitionStage')) },
  { name: 'scan', label: 'Scan', View: lazy(() => import('../scan/ScanStage')) },
  { name: 'test', label: 'Test', View: lazy(() => import('../test/TestStage')) },
  { name: 'compare', label: 'Compare', View: lazy(() => import('../compare/CompareStage')) },
  { name: 'labs', label: 'Labs', View: lazy(() => import('../labs/LabsStage')) },
  { name: 'lessons', label: 'Lessons', View: lazy(() => import('../lessons/LessonsStage')), isAside: true },
  { name: 'papers', label: 'Papers', View: lazy(() => import('../papers/PapersStage')), isAside: true },
];

export function stagesShown(embedded: boolean): typeof STAGES {
  return STAGES.filter(({ isAside }) => !(embedded && isAside));
}
