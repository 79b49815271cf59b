import { useMemo, type ReactElement } from 'react';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { ALWAYS_CLOCKED, SCANNED } from '../../engine/circuit/design';
import type { clockShapes, GroupShape } from '../../engine/measures/structure';
import { useTask, type Computed } from '../../state/workspace/computed';
import { useDesign } from '../../state/project/document';
import { useCertificate } from '../../state/features/partition';
import type { Decor } from '../pictures/schematic/Drawing';
import type { SGraphDecor } from '../pictures/s-graph/decor';
import { useLastKnown } from '../kit/hooks';
import { Section } from '../kit/panels';
import { RoleChip } from '../pictures/roles';
import { NetLinks } from '../pictures/SelectionSection';
import { Term } from '../kit/Tip';

type Shapes = ReturnType<typeof clockShapes>;

const allOf = (shapes?: Shapes): GroupShape[] => (shapes ? [shapes.always, ...shapes.groups] : []);

/** `lastKnown` bridges the wait after a stroke. */
function useGroupShapes(): Computed<Shapes> & { lastKnown?: Shapes } {
  const design = useDesign();
  const computed = useTask('clockShapes', design);
  return { ...computed, lastKnown: useLastKnown(computed.value, design.circuit) };
}

/** Highlights the cycles that remain inside groups, and the clique that rules out fewer clocks. */
export function useCycleDecor(): { sGraph: SGraphDecor; schematic: Decor } {
  const { circuit } = useDesign();
  const { lastKnown, error } = useGroupShapes();
  const shapes = error ? undefined : lastKnown;
  // As text, so that a stroke which leaves the cycles alone does not draw both pictures a second time.
  const tanglesText = useMemo(
    () => JSON.stringify(allOf(shapes).flatMap((shape) => shape.tangles)),
    [shapes],
  );
  const ringed = useCertificate()?.clique;
  return useMemo(() => {
    const tangles = JSON.parse(tanglesText) as number[][];
    const nets = new Set(tangles.flat().map((flipFlop) => flipFlopNet(circuit, flipFlop)));
    return {
      sGraph: { tangles, ringed },
      schematic: { partClass: ({ net }) => nets.has(net) && 'on-cycle' },
    };
  }, [circuit, tanglesText, ringed]);
}

export function GroupsSection(): ReactElement {
  const design = useDesign();
  // The last figures stay, dimmed, so that the table does not jump during a stroke.
  const { value: current, lastKnown: shapes } = useGroupShapes();
  const cycle = allOf(shapes).find(({ exampleCycle }) => exampleCycle.length > 0)?.exampleCycle;
  const rows = [
    ...(shapes?.groups ?? []).map((shape, group) => [group, shape] as const),
    ...(shapes?.always.size ? [[ALWAYS_CLOCKED, shapes.always] as const] : []),
  ];
  return (
    <Section title={<Term name="clockGroup">Groups</Term>}>
      <div aria-busy={!current} className="dims-while-busy">
        <table className="plain" aria-label="Groups">
          <thead>
            <tr>
              <th>Clock</th>
              <th>Size</th>
              <th>
                <Term name="cycles">Cycles</Term>
              </th>
              <th>
                <Term name="longestChain">Longest chain</Term>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(([role, { size, cycles, longestChain }]) => (
              <tr key={role}>
                <td>
                  <RoleChip role={role} />
                  {role === ALWAYS_CLOCKED && (
                    <span className="muted">
                      {' '}
                      <Term name="alwaysClocked">always</Term>
                    </span>
                  )}
                </td>
                <td>{size}</td>
                <td>
                  {cycles.count === 0 ? (
                    'none'
                  ) : (
                    <b>
                      {cycles.count.toLocaleString('en')}
                      {!cycles.exact && '+'}
                    </b>
                  )}
                </td>
                <td>{longestChain.length}</td>
              </tr>
            ))}
            {design.scan.length > 0 && (
              <tr>
                <td>
                  <RoleChip role={SCANNED} />
                </td>
                <td>{design.scan.length}</td>
                <td colSpan={2} className="muted">
                  <Term name="scan">scanned</Term>
                </td>
              </tr>
            )}
          </tbody>
        </table>
        {rows.length > 0 && (
          <p data-testid="cycle-verdict">
            {cycle ? (
              <>
                A cycle remains:{' '}
                <NetLinks
                  separator=" → "
                  nets={[...cycle, cycle[0]].map((each) => flipFlopNet(design.circuit, each))}
                />
              </>
            ) : (
              '✓ Every group is acyclic.'
            )}
          </p>
        )}
      </div>
    </Section>
  );
}
