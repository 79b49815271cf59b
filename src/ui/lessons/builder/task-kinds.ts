// The tasks that an author can attach, and how each starts out from what is on screen.

import { collapsedFaults } from '../../../engine/circuit/faults';
import type { Aid } from '../../../engine/formats/documents/aids';
import type { Task } from '../../../engine/formats/documents/lesson-file';
import { USUAL_SELF_TEST } from '../../../engine/formats/documents/self-test-setup';
import { currentDocument } from '../../../state/project/document';
import { selectedFaultName } from '../../../state/workspace/place';
import { useSelection } from '../../../state/workspace/selection';
import { useView } from '../../../state/workspace/view';
import { WORKED_KINDS } from './worked-kinds';

export type Check = Task['check'];

interface Screen {
  readonly limits: { readonly mostClocks: number; readonly mostScan: number };
  readonly fault: string;
  readonly net: string;
  readonly faultCount: number;
}

interface Kind<Name extends Check> {
  readonly label: string;
  /** The aids that would do such a task outright. */
  readonly without: readonly Aid[];
  keys(screen: Screen): Omit<Extract<Task, { check: Name }>, 'check' | 'ask'>;
}

const TEST_AIDS = ['hint', 'generate', 'podem'] as const;

export const TASK_KINDS: { readonly [Name in Check]: Kind<Name> } = {
  detect: {
    ...{ label: 'Detect a fault', without: TEST_AIDS },
    keys: ({ limits, fault }) => ({ ...limits, fault, mostVectors: 8 }),
  },
  coverage: {
    ...{ label: 'Detect many faults', without: ['generate'] },
    keys: ({ limits, faultCount }) => ({
      ...limits,
      leastDetected: Math.max(1, Math.floor(faultCount / 2)),
      mostVectors: 20,
    }),
  },
  reach: {
    ...{ label: 'Set a net', without: TEST_AIDS },
    keys: ({ limits, net }) => ({ ...limits, net, value: 1, mostVectors: 8 }),
  },
  locate: {
    ...{ label: 'Locate a hidden fault', without: ['generate'] },
    keys: ({ limits, fault }) => ({ ...limits, fault, mostVectors: 4 }),
  },
  transition: {
    ...{ label: 'Detect a slow line', without: ['generate'] },
    keys: ({ fault }) => ({ fault, launch: useView.getState().launch, mostPairs: 1 }),
  },
  untestable: { label: 'Find an untestable fault', without: ['generate'], keys: ({ limits }) => limits },
  acyclic: { label: 'Break every cycle', without: ['partition'], keys: ({ limits }) => limits },
  bound: {
    label: 'Lower the bound',
    without: ['partition'],
    keys: ({ limits }) => ({ ...limits, most: 10 }),
  },
  gating: {
    label: 'Gate the clock',
    without: [],
    keys: () => ({ leastStoppedPercent: 40, mostUntestable: 0 }),
  },
  'self-test': {
    ...{ label: 'Build a self-test', without: ['partition'] },
    keys: ({ faultCount }) => {
      const { patterns, points } = currentDocument().selfTest ?? USUAL_SELF_TEST;
      return {
        leastDetected: Math.max(1, faultCount),
        mostPatterns: patterns,
        mostPoints: points.length,
        mostStages: 64,
      };
    },
  },
  'speed-up': {
    ...{ label: 'Reach a speed-up', without: [] },
    keys: ({ fault }) => ({ fault, least: 2, mostProcessors: 6 }),
  },
  ...WORKED_KINDS,
};

export function newTask(check: Check, ask = ''): Task {
  const { circuit, groups, scan } = currentDocument().design;
  const net = circuit.names[useSelection.getState().net] ?? circuit.names[circuit.outputs[0] ?? 0] ?? '';
  const { without, keys } = TASK_KINDS[check];
  const screen = {
    limits: { mostClocks: Math.max(1, groups.length), mostScan: scan.length },
    ...{ net, fault: selectedFaultName() ?? `${net} /0`, faultCount: collapsedFaults(circuit).length },
  };
  return { check, ask, without: [...without], ...keys(screen) } as Task;
}
