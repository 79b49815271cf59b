import { useMemo, type ReactElement } from 'react';
import { faultName } from '../../engine/circuit/faults';
import type { Aliasing } from '../../engine/labs/self-test/aliasing';
import { stateText, superscript } from '../../engine/labs/self-test/notation';
import type { SelfTestStudy } from '../../engine/labs/self-test/study';
import { cyclesFor, responseCycle } from '../../engine/labs/self-test/wiring';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { percent } from '../../engine/support/words';
import {
  exportSelfTest,
  useAliasing,
  useSelfTestLab,
  useSelfTestSetup,
  useStudies,
} from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { selectFault, useSelectedFault } from '../../state/workspace/selection';
import { setView } from '../../state/workspace/view';
import { Figures, Pane, Section, Split, Workspace } from '../kit/panels';
import { countColumn, Table, type Column } from '../kit/Table';
import { Term } from '../kit/Tip';
import { AliasingChart } from './AliasingChart';
import { Pending } from './Pending';
import { PatternsField, RegisterSection } from './settings';

const estimateText = (count: number): string =>
  count >= 0.01 || count === 0
    ? Number(count.toPrecision(2)).toLocaleString('en')
    : count.toExponential(0).replace(/e-(\d+)/, (_, power: string) => `×10⁻${superscript(Number(power))}`);

/** By more than chance would explain, in any of the MISRs. */
function exceedsEstimate({ ladder, aliased, detected }: Aliasing, own: number): boolean {
  const all = [...ladder, { degree: own, aliased: aliased.length }];
  return all.some(
    ({ degree, aliased: count }) => count > (2 * detected) / 2 ** degree + (degree > 20 ? 0 : 2),
  );
}

export function SignatureView(): ReactElement {
  const setup = useSelfTestSetup();
  const [
    studies,
    {
      records: [record],
      resume,
    },
  ] = [useStudies([setup]), useAliasing([setup])];
  const [study, aliasing, [degree]] = [
    studies.records[0]?.result,
    record?.result ?? record?.progress,
    setup.misr.exponents,
  ];
  const isWhole = aliasing !== undefined && aliasing.checked === aliasing.detected;
  const caught = study && isWhole ? study.detected - aliasing.aliased.length : undefined;
  const inspector = (
    <>
      <RegisterSection which="misr" />
      <Section title="Hardware">
        <PatternsField />
        <Figures
          figures={[
            ['Tester cycles', study && cyclesFor(study, setup.patterns), 'selfTestCycles'],
            ['Added gates', study?.cost.gates, 'addedGates'],
            ['Added flip-flops', study?.cost.flipFlops],
            ['Added pins', study?.cost.pins],
          ]}
        />
        <div className="button-row">
          <button onClick={() => exportSelfTest('circuit')}>Save Verilog</button>
          <button onClick={() => exportSelfTest('testBench')}>Save test bench</button>
        </div>
        <p className="muted">The test bench gives nothing but clocks, and checks the signature.</p>
      </Section>
      {isWhole && exceedsEstimate(aliasing, degree) && (
        <Section title="Why more than 2⁻ⁿ?">
          <p className="muted">
            The estimate is for errors that are random, and a fault’s are not. Two wrong bits cancel if they
            enter one stage together, or if the second enters just where the first has moved to. In a short
            MISR that happens whenever they are a whole number of periods apart.
          </p>
        </Section>
      )}
    </>
  );
  return (
    <Workspace inspector={inspector}>
      <Split share={55}>
        <Pane
          label="Aliasing"
          tools={
            aliasing &&
            !isWhole && (
              <>
                <span className="muted">
                  {aliasing.checked.toLocaleString('en')} of {aliasing.detected.toLocaleString('en')} faults
                  so far
                </span>
                {record?.result && <button onClick={resume}>Run again</button>}
              </>
            )
          }
        >
          <div className="headline">
            <Figures
              figures={[
                [
                  'Golden signature',
                  <span data-testid="signature">{study ? stateText(study.signature, degree) : '…'}</span>,
                  'signature',
                ],
                ['Aliased', isWhole ? aliasing.aliased.length : '…', 'aliasing'],
                [
                  `2⁻${superscript(degree)} predicts`,
                  study ? estimateText(study.detected / 2 ** degree) : '…',
                ],
                [
                  'Coverage',
                  study && caught !== undefined ? percent(caught, study.faults.length) : '…',
                  'signatureCoverage',
                ],
              ]}
            />
          </div>
          {aliasing ? (
            <AliasingChart {...{ aliasing, degree }} />
          ) : (
            <Pending
              isListed={record !== undefined}
              doing="Simulating every fault to the end of the test"
              resume={resume}
            />
          )}
        </Pane>
        <Pane
          label="Signatures"
          title={
            <h2>
              <Term name="signature">Signatures</Term>
            </h2>
          }
          tools={study && <Watch study={study} />}
        >
          {study && isWhole && <SignatureTable {...{ study, aliasing, degree }} />}
        </Pane>
      </Split>
    </Workspace>
  );
}

function Watch({ study: { faults, detectedAt, shifts } }: { study: SelfTestStudy }): ReactElement {
  const pattern = detectedAt[faults.indexOf(useSelectedFault() ?? -1)] ?? UNDETECTED;
  const watch = (): void => {
    useSelfTestLab.setState({ cycle: responseCycle({ shifts }, pattern) });
    setView({ selfTestView: 'registers' });
  };
  return (
    <button disabled={pattern === UNDETECTED} onClick={watch}>
      Watch the selected fault
    </button>
  );
}

/** The detected faults, with the aliased ones first. */
function SignatureTable({
  study,
  aliasing,
  degree,
}: {
  study: SelfTestStudy;
  aliasing: Aliasing;
  degree: number;
}): ReactElement {
  const [circuit, selected, { faults }] = [useCircuit(), useSelectedFault(), study];
  const { rows, columns } = useMemo(() => {
    const aliased = new Set(aliasing.aliased);
    const others = [...faults.keys()].filter(
      (place) => study.detectedAt[place] !== UNDETECTED && !aliased.has(place),
    );
    const textOf = (place: number): string =>
      aliased.has(place) ? 'aliases' : stateText(study.signature ^ aliasing.errors[place], degree);
    const columns: Column<number>[] = [
      {
        title: 'Fault',
        width: 'minmax(8rem, 1.4fr)',
        cell: (place) => <span className="name">{faultName(circuit, faults[place])}</span>,
        sortKey: (place) => faultName(circuit, faults[place]),
      },
      { ...countColumn('First seen', (place: number) => study.detectedAt[place] + 1), width: '8.4rem' },
      {
        title: 'Signature',
        width: `${Math.max(9, 0.73 * stateText(0n, degree).length + 2)}rem`,
        cell: (place) => <span className={aliased.has(place) ? 'error' : 'name'}>{textOf(place)}</span>,
        sortKey: textOf,
      },
    ];
    return { rows: [...aliased, ...others], columns };
  }, [circuit, faults, study, aliasing, degree]);
  return (
    <Table
      label="Signatures"
      {...{ rows, columns }}
      isSelected={(place) => faults[place] === selected}
      onSelect={(place) => selectFault(faults[place])}
    />
  );
}
