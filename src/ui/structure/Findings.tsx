import type { ReactElement } from 'react';
import { flipFlopName } from '../../engine/circuit/circuit';
import { SCANNED } from '../../engine/circuit/design';
import type { Region, TestLengthBound } from '../../engine/measures/bound';
import { counted, listed } from '../../engine/support/words';
import { takeAid, useAidOff } from '../../state/features/aids';
import { paint, useCircuit } from '../../state/project/document';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';
import { vertexName, type Toggle } from './machines';

/** The paper's three design rules, each with the places where this circuit breaks it most. */
export function Findings({ analysis, toggle }: { analysis: TestLengthBound; toggle: Toggle }): ReactElement {
  const circuit = useCircuit();
  const isAdviceOff = useAidOff('partition');
  const { vertices, largestMachines, widestRegions, deepestRegions, scanAdvice } = analysis;
  const nameOf = (vertex: number): string => vertexName(circuit, vertices[vertex]);
  const regions = (list: readonly Region[], key: 'girth' | 'depth'): ReactElement[] =>
    list.map((region, index) => (
      <button
        key={index}
        {...toggle({ id: `${key} ${index}`, vertices: [region.stem, region.closing, ...region.members] })}
      >
        <span>
          {nameOf(region.stem)} to {nameOf(region.closing)}
        </span>{' '}
        <b>
          {key} {region[key]}
        </b>
      </button>
    ));
  const none = <p className="muted">None.</p>;
  return (
    <Section title="Design rules">
      <p>
        1. Keep <Term name="submachines">submachines</Term> small.
      </p>
      <div className="findings">
        {largestMachines.length === 0 && none}
        {largestMachines.map((vertex) => (
          <button key={vertex} {...toggle({ id: `machine ${vertex}`, vertices: [vertex] })}>
            <span>{nameOf(vertex)}</span> <b>{counted(vertices[vertex].nets.length, 'flip-flop')}</b>
          </button>
        ))}
      </div>
      {scanAdvice.length > 0 && !isAdviceOff && (
        <div className="callout">
          <p>
            Scan the largest first:{' '}
            {listed(
              scanAdvice.map((flipFlop) => flipFlopName(circuit, flipFlop)),
              3,
            )}{' '}
            would break it up.
          </p>
          <button onClick={() => takeAid('partition') && paint(scanAdvice, SCANNED)}>
            Scan {scanAdvice.length > 1 ? 'them' : 'it'}
          </button>
        </div>
      )}
      <p>
        2. Keep <Term name="stemRegion">stem regions</Term> <Term name="girth">narrow</Term>.
      </p>
      <div className="findings">{widestRegions.length > 0 ? regions(widestRegions, 'girth') : none}</div>
      <p>
        3. Keep them <Term name="regionDepth">shallow</Term>.
      </p>
      <div className="findings">{deepestRegions.length > 0 ? regions(deepestRegions, 'depth') : none}</div>
    </Section>
  );
}
