import { useTask } from '../../state/workspace/computed';
import { plainDesign, useCircuit } from '../../state/project/document';
import type { Figure } from '../kit/panels';

export function useCircuitFigures(): Figure[] {
  const circuit = useCircuit();
  const summary = useTask('summarize', plainDesign(circuit)).value;
  const figures: Figure[] = [
    ['Inputs', circuit.inputCount],
    ['Outputs', circuit.outputs.length],
    ['Gates', circuit.gateCount, 'gates'],
    ['Flip-flops', circuit.flipFlopCount, 'flipFlops'],
    ['Faults', summary?.faults ?? '…', 'faults'],
  ];
  if (circuit.flipFlopCount === 0) return figures;
  return [
    ...figures,
    ['Self-loops', summary?.selfLoops ?? '…', 'selfLoops'],
    ['Submachines', summary?.submachines ?? '…', 'submachines'],
    ['Largest submachine', summary?.largestSubmachine ?? '…', 'submachines'],
    ['Sequential depth', summary?.sequentialDepth ?? '…', 'sequentialDepth'],
  ];
}
