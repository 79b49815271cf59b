import type { ReactElement } from 'react';
import type { Circuit } from '../../../engine/circuit/circuit';
import type { AllTests } from '../../../engine/course/worked/all-tests';
import { setStep } from '../../../state/features/worked';
import { SaveTable } from '../../kit/saving';
import { classes, shortened } from '../../kit/text';
import '../shared/shared.css';
import './all-tests.css';

/** With more inputs than this, only those that some cube sets get a column. */
const MOST_IDLE_COLUMNS = 20;

function cubeColumns(cubes: readonly string[]): number[] {
  const all = [...Array.from(cubes[0] ?? '').keys()];
  return all.length <= MOST_IDLE_COLUMNS ? all : all.filter((net) => cubes.some((cube) => cube[net] !== 'X'));
}

export const cubeClass = (index: number): string => `role-${index % 8}`;

export function Cubes({
  circuit,
  tests: { cubes, map },
  chosen,
}: {
  circuit: Circuit;
  tests: AllTests;
  chosen: number;
}): ReactElement {
  const columns = cubeColumns(cubes);
  const isUpright = columns.length <= 8 && columns.every((net) => circuit.names[net].length <= 6);
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label="Cubes">
      <table className={classes('bit-table cubes', isUpright && 'upright')}>
        <thead>
          <tr>
            <td>
              <SaveTable
                label="tests"
                rows={() => [circuit.names.slice(0, cubes[0].length), ...cubes.map((cube) => [...cube])]}
              />
            </td>
            {columns.map((net) => (
              <th key={net}>
                <span>{shortened(circuit.names[net], 12)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cubes.map((cube, index) => (
            <tr key={cube} aria-current={index === chosen} onClick={() => setStep(index)}>
              <th className={map && cubeClass(index)}>
                <button className="cube-number" aria-label={`Cube ${index + 1}`}>
                  {index + 1}
                </button>
              </th>
              {columns.map((net) => (
                <td key={net} className={`bit-${cube[net]}`}>
                  {cube[net]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
