import { useMemo, type ReactElement, type ReactNode } from 'react';
import { isEffect, valueName } from '../../../engine/atpg/podem/values';
import { faninOf } from '../../../engine/circuit/circuit';
import { GATE_NAMES } from '../../../engine/circuit/gates';
import type { Search } from '../../../engine/course/worked/generation/log';
import { ALGORITHM_LABELS, OUTLINES, type Phase } from '../../../engine/course/worked/generation/narration';
import { treeAfter } from '../../../engine/course/worked/generation/reading';
import { Section } from '../../kit/panels';
import { classes, shortened } from '../../kit/text';
import { DecisionTree } from '../../podem/DecisionTree';
import { CutOpen } from '../shared/CutOpen';
import type { Subject } from './subject';
import '../../podem/podem.css';

const CUBE_KINDS = {
  excite: 'Primitive D-cubes',
  propagate: 'Propagation D-cubes',
  justify: 'Singular cubes',
  headlines: '',
};
const MOST_CUBES = 8;

interface Props extends Subject {
  readonly search: Search;
  readonly index: number;
  readonly phase: Phase | null;
  readonly showsCubes?: boolean;
  readonly children?: ReactNode;
}

/** The algorithm in a few lines, the cubes of the gate in hand, and the tree of decisions. */
export function SearchInspector({
  circuit,
  name,
  search: { rows },
  index,
  phase,
  showsCubes = true,
  children,
}: Props): ReactElement {
  const tree = useMemo(() => treeAfter(circuit, rows, index), [circuit, rows, index]);
  const { move, cubes } = rows[index];
  const firstCube = Math.max(0, (cubes?.chosen ?? 0) + 1 - MOST_CUBES);
  return (
    <>
      {children}
      <Section title={ALGORITHM_LABELS[name]}>
        <ol className="outline flat">
          {Object.entries(OUTLINES[name]).map(([key, line]) => (
            <li key={key} aria-current={key === phase ? 'step' : undefined}>
              {line}
            </li>
          ))}
        </ol>
        {index === 0 && <CutOpen />}
      </Section>
      {move && cubes && showsCubes && (
        <Section
          title={
            <>
              {CUBE_KINDS[move.purpose]}{' '}
              <span className="muted">of the {GATE_NAMES[circuit.types[move.gate]]}</span>
            </>
          }
        >
          <table
            className={classes('bit-table gate-cubes', faninOf(circuit, move.gate).length <= 3 && 'upright')}
            data-testid="gate-cubes"
          >
            <thead>
              <tr>
                {[...faninOf(circuit, move.gate), move.gate].map((net, at) => (
                  <th key={at}>
                    <span>{shortened(circuit.names[net], 8)}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {cubes.rows.slice(firstCube, firstCube + MOST_CUBES).map((values, row) => (
                <tr key={row} aria-current={firstCube + row === cubes.chosen}>
                  {values.map((value, at) => (
                    <td key={at} className={classes(isEffect(value) && 'effect')}>
                      {valueName(value)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Section>
      )}
      <Section title="Decisions">
        <DecisionTree root={tree} showsFrames={false} />
      </Section>
    </>
  );
}
