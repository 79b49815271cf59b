import type { ReactElement } from 'react';
import type { RegisterSetup, SelfTestSetup } from '../../engine/formats/documents/self-test-setup';
import { hexText, polynomialText } from '../../engine/labs/self-test/notation';
import { cyclesFor } from '../../engine/labs/self-test/wiring';
import { listed, percent } from '../../engine/support/words';
import { obstacleIn, useAliasing, useStudies } from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { PatternChart } from '../self-test/PatternChart';
import { Part, Picture, Rows } from './parts';

const MOST_NAMES = 60;
const HEADINGS = [
  'Self-test',
  'Faults',
  'Detected',
  'Coverage',
  'Aliased',
  'Patterns',
  'Tester cycles',
  'Added gates',
  'Signature',
];

const registerText = ({ exponents, feedback }: RegisterSetup): string =>
  `${polynomialText(exponents)}, ${feedback} XOR`;

export function SelfTestPart({ pins }: { pins: readonly SelfTestSetup[] }): ReactElement {
  const circuit = useCircuit();
  const setups = pins.filter((setup) => !obstacleIn(circuit, setup));
  const [studies, aliasings] = [useStudies(setups).records, useAliasing(setups).records];
  const runs = setups.flatMap((setup, index) => {
    const [study, aliasing] = [studies[index]?.result, aliasings[index]?.result];
    const aliased = aliasing && aliasing.checked === aliasing.detected ? aliasing.aliased.length : '–';
    return study ? { setup, index, study, aliased } : [];
  });
  const rows = runs.map(({ setup, index, study, aliased }) => [
    ...[
      index + 1,
      study.faults.length,
      study.detected,
      percent(study.detected, study.faults.length),
      aliased,
    ],
    ...[setup.patterns, cyclesFor(study, setup.patterns), study.cost.gates],
    hexText(study.signature, setup.misr.exponents[0]),
  ]);
  const series = runs.map(({ index, study: { curve } }) => ({
    index,
    curve,
    name: `Self-test ${index + 1}`,
  }));
  return (
    <Part title="Self-tests">
      <Rows headings={HEADINGS} rows={rows} />
      {runs.map(({ setup: { lfsr, seed, misr, points }, index }) => (
        <p key={index} className="muted">
          {index + 1}: LFSR {registerText(lfsr)}, from {seed}. MISR {registerText(misr)}. Test points:{' '}
          {listed(
            points.map(({ net, kind }) => `${kind} ${net}`),
            MOST_NAMES,
          ) || 'none'}
          .
        </p>
      ))}
      {runs.length > 0 && (
        <Picture caption="Fault coverage before the MISR, against the number of patterns.">
          <PatternChart series={series} faults={runs[0].study.faults.length} />
        </Picture>
      )}
    </Part>
  );
}
