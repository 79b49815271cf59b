import { useMemo, type ReactElement } from 'react';
import { firstGate } from '../../../engine/circuit/circuit';
import { fullScan, type Design } from '../../../engine/circuit/design';
import { faultName, lineName, siteOf, type Fault } from '../../../engine/circuit/faults';
import { makeStep } from '../../../engine/circuit/steps';
import { MOST_MAP_INPUTS, type AllTests as Tests } from '../../../engine/course/worked/all-tests';
import { counted } from '../../../engine/support/words';
import { setStep, useWorked } from '../../../state/features/worked';
import { plainDesign } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { selectFaultOnLine } from '../../../state/workspace/selection';
import { useLastKnown, useShortcuts } from '../../kit/hooks';
import { Awaiting, Empty, Figures, Pane, Section, Split, Workspace } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import { SchematicPane } from '../../pictures/schematic/Schematic';
import { WithFault, type FaultProps } from '../../test/WithFault';
import { CutOpen } from '../shared/CutOpen';
import { WorkedAid } from '../shared/WorkedAid';
import { Cubes } from './Cubes';
import { KarnaughMap } from './KarnaughMap';
import { shareText, testsText, vectorCount } from './words';

export default function AllTests(): ReactElement {
  return (
    <WorkedAid>
      <WorkedAid aid="podem">
        <WithFault View={OfFault} />
      </WorkedAid>
    </WorkedAid>
  );
}

function OfFault({ design, fault }: FaultProps): ReactElement {
  const computed = useTask('allTests', plainDesign(design.circuit), fault);
  if (!computed.value) return <Awaiting computed={computed} doing="Finding every test" />;
  if ('refusal' in computed.value)
    return (
      <Empty>
        <p>{computed.value.refusal} Test generation can still look for one test.</p>
      </Empty>
    );
  return <Found {...{ design, fault }} tests={computed.value} />;
}

/** The values that a cube gives, X for X. */
function useCubeValues({ circuit }: Design, fault: Fault, cube: string | undefined): Uint8Array | undefined {
  const scanned = useMemo(() => fullScan(circuit), [circuit]);
  const steps = useMemo(() => [makeStep(scanned, cube ?? '', undefined)], [scanned, cube]);
  return useLastKnown(useTask('replay', cube ? scanned : null, fault, steps, 0, 1).value?.[0].values, fault);
}

function Found({ design, fault, tests }: FaultProps & { tests: Tests }): ReactElement {
  const { circuit } = design;
  const { cubes, shares, map } = tests;
  const chosen = useWorked(({ step }) => Math.min(step, cubes.length - 1));
  const values = useCubeValues(design, fault, cubes[chosen]);
  const decor = useMemo(() => ({ values, onPick: selectFaultOnLine }), [values]);
  useShortcuts({
    ArrowLeft: () => setStep(Math.max(0, chosen - 1)),
    ArrowRight: () => setStep(Math.max(0, Math.min(cubes.length - 1, chosen + 1))),
  });
  const line = lineName(circuit, siteOf(circuit, fault));
  const inspector = (
    <>
      <Section
        title={
          <>
            The tests of <span className="name">{faultName(circuit, fault)}</span>
          </>
        }
      >
        <p data-testid="test-count">{testsText(circuit, tests)}</p>
        <CutOpen />
      </Section>
      <Section title={`Of the ${vectorCount(circuit, 1)} vectors`}>
        <Figures
          figures={[
            ['Excite the fault', shareText(circuit, shares.exciting)],
            ['Propagate its line', shareText(circuit, shares.propagating)],
            ['Do both: the tests', shareText(circuit, shares.detecting)],
          ]}
        />
        <p className="muted">
          A vector excites the fault if it sets <span className="name">{line}</span> to {1 - (fault & 1)}. It
          propagates the line if flipping that would flip an output: there the Boolean difference is 1.
        </p>
        {!map && (
          <p className="muted">
            A Karnaugh map is drawn for up to {MOST_MAP_INPUTS} inputs, and this fault has{' '}
            {tests.sources.length}.
          </p>
        )}
      </Section>
    </>
  );
  const drawer = (cubes.length > 0 || map) && (
    <Split share={map ? 42 : 100}>
      <Pane
        label="Cubes"
        title={
          <h2>
            <Term name="cube">{counted(cubes.length, 'cube')}</Term>
          </h2>
        }
      >
        {cubes.length > 0 ? <Cubes {...{ circuit, tests, chosen }} /> : <Empty>No vector is a test.</Empty>}
      </Pane>
      {map && (
        <Pane label="Karnaugh map">
          <KarnaughMap {...{ circuit, map, cubes, chosen }} />
        </Pane>
      )}
    </Split>
  );
  const title =
    cubes.length > 0 ? (
      <h2>
        The values under cube {chosen + 1}
        {firstGate(circuit) <= 16 && <span className="name"> {cubes[chosen]}</span>}
      </h2>
    ) : undefined;
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={50}>
      <SchematicPane {...{ decor, title }} />
    </Workspace>
  );
}
