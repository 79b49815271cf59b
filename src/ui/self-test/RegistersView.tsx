import { useMemo, type ReactElement } from 'react';
import { faultName } from '../../engine/circuit/faults';
import { MOST_CHAINS, type SelfTestSetup } from '../../engine/formats/documents/self-test-setup';
import type { Moment, Moments } from '../../engine/labs/self-test/moments';
import { stateText } from '../../engine/labs/self-test/notation';
import { cyclesFor, responseCycle } from '../../engine/labs/self-test/wiring';
import { counted } from '../../engine/support/words';
import { changeSelfTest, scanned, useSelfTestLab, useSelfTestSetup } from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { clearSelection, useSelectedFault, useSelection } from '../../state/workspace/selection';
import { Field, NumberInput } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Awaiting, Pane, Section, Workspace } from '../kit/panels';
import { SaveTable } from '../kit/saving';
import { Term } from '../kit/Tip';
import { FaultPicker } from '../pictures/SelectionSection';
import { MachinePicture } from './MachinePicture';
import { PatternsField, RegisterSection } from './settings';
import { Stepper } from './Stepper';

/** So many clocks are worked out at once, and listed. */
const PAGE = 16;
const LONGEST_LISTED = 12;

const goTo = (cycle: number): void => useSelfTestLab.setState({ cycle });

export function RegistersView(): ReactElement {
  const [circuit, chosen, fault] = [useCircuit(), useSelfTestSetup(), useSelectedFault()];
  const [wanted, hasNet] = [useSelfTestLab(({ cycle }) => cycle), useSelection(({ net }) => net >= 0)];
  const computed = useTask(
    'selfTestMoments',
    scanned(circuit),
    chosen,
    fault,
    wanted - (wanted % PAGE),
    PAGE,
  );
  const failing = useTask(
    'firstFailingPattern',
    fault === null ? null : scanned(circuit),
    chosen,
    fault ?? 0,
  ).value;
  const fresh = useMemo(
    () => computed.value && { setup: chosen, wiring: computed.value },
    [chosen, computed.value],
  );
  const { setup, wiring } = useLastKnown(fresh, circuit) ?? {};
  const inspector = (
    <>
      <RegisterSection which="lfsr" />
      <RegisterSection which="misr" />
      <Section title="Test">
        <PatternsField />
        {wiring && wiring.shifts > 0 && (
          <Field caption={<Term name="phaseShifter">Chains, at most</Term>}>
            <NumberInput
              label="Chains"
              value={chosen.chains}
              min={1}
              max={MOST_CHAINS}
              onChange={(chains) => changeSelfTest({ chains }, 'chains')}
            />
          </Field>
        )}
        {wiring && (
          <p className="muted">
            {wiring.shifts > 0
              ? `${counted(wiring.chains.length, 'scan chain')} of up to ${counted(wiring.shifts, 'cell')}.`
              : 'The LFSR has a stage for each input, so there are no scan chains.'}
          </p>
        )}
        {hasNet ? <FaultPicker /> : <p className="muted">Click a cell or a pin to put a fault on its net.</p>}
        {fault !== null && (
          <div className="button-row">
            <button
              disabled={!wiring || failing === undefined || failing < 0}
              onClick={() => wiring && failing !== undefined && goTo(responseCycle(wiring, failing))}
            >
              {failing !== undefined && failing < 0 ? 'No pattern detects it' : 'First wrong bit'}
            </button>
            <button onClick={clearSelection}>No fault</button>
          </div>
        )}
      </Section>
    </>
  );
  if (!setup || !wiring || computed.error)
    return (
      <Workspace inspector={inspector}>
        <Awaiting computed={computed} doing="Wiring the self-test" />
      </Workspace>
    );

  const { shifts, moments } = wiring;
  const last = cyclesFor(wiring, setup.patterns);
  const cycle = Math.min(wanted, last);
  const moment =
    moments.find((each) => each.cycle === cycle) ??
    moments[cycle < moments[0].cycle ? 0 : moments.length - 1];
  const nextCapture = (Math.floor((cycle + 1) / (shifts + 1)) + 1) * (shifts + 1) - 1;
  const title = (
    <Stepper {...{ cycle, last }} isShown={moment.cycle === cycle}>
      {shifts > 0 && (
        <button disabled={nextCapture >= last} onClick={() => goTo(nextCapture)}>
          Next pattern
        </button>
      )}
    </Stepper>
  );
  const legend = (
    <span className="legend muted">
      <span className="bit-key">pattern</span>
      <span className="bit-key response">response</span>
      {fault !== null && <span className="bit-key wrong">wrong under {faultName(circuit, fault)}</span>}
    </span>
  );
  return (
    <Workspace inspector={inspector}>
      <Pane label="LFSR and MISR" title={title} tools={legend}>
        <p className="clock-story" role="status" aria-busy={moment.cycle !== cycle}>
          {storyOf(moment, wiring, setup, fault === null ? null : failing)}
        </p>
        <div className="machine-row">
          <MachinePicture {...{ setup, wiring, moment }} />
          {setup.lfsr.exponents[0] <= LONGEST_LISTED && <States {...{ setup, moments, cycle }} />}
        </div>
      </Pane>
    </Workspace>
  );
}

/** `failing` is the first pattern that detects the selected fault, −1 for none, or null without a fault. */
function storyOf(
  { cycle, action, misr, error }: Moment,
  { shifts }: Moments,
  setup: SelfTestSetup,
  failing?: number | null,
): string {
  const [pattern, clock] = [Math.floor(cycle / (shifts + 1)), cycle % (shifts + 1)];
  const [own, before] = [pattern + 1, pattern].map((number) => number.toLocaleString('en'));
  if (action === 'apply')
    return `The circuit has pattern ${own}. The next clock adds its response to the MISR, and moves the LFSR on.`;
  if (action === 'capture')
    return `Pattern ${own} is in the chains. The next clock captures the circuit’s response in the same cells.`;
  if (action === 'shift') {
    const left = counted(shifts - clock, 'shift');
    if (pattern === 0)
      return `Pattern 1 is ${left} from its place. The MISR waits, since the chains start with X.`;
    if (pattern === setup.patterns) return `The last response goes into the MISR: ${left} to go.`;
    return `Response ${before} goes into the MISR while pattern ${own} comes in: ${left} to go.`;
  }
  const golden = `The golden signature is ${stateText(misr, setup.misr.exponents[0])}.`;
  if (failing === null || failing === undefined) return `The test is over. ${golden}`;
  if (error !== 0n) return `${golden} The faulty circuit ends with another, so it fails the test.`;
  return `${golden} The faulty circuit ends with it too: ${failing < 0 ? 'no pattern detects the fault' : 'its wrong bits have cancelled, and the fault aliases'}.`;
}

/** The state table of a short LFSR, as it is worked by hand. */
function States({
  setup,
  moments,
  cycle,
}: {
  setup: SelfTestSetup;
  moments: readonly Moment[];
  cycle: number;
}): ReactElement {
  const listed = (['lfsr', 'misr'] as const).filter((which) => setup[which].exponents[0] <= LONGEST_LISTED);
  return (
    <div className="states" role="region" aria-label="States" tabIndex={0}>
      <table className="plain">
        <thead>
          <tr>
            <th>Clock</th>
            {listed.map((which) => (
              <th key={which}>{which.toUpperCase()}</th>
            ))}
            <td className="actions">
              <SaveTable label="states" />
            </td>
          </tr>
        </thead>
        <tbody>
          {moments.map((moment) => (
            <tr key={moment.cycle} aria-current={moment.cycle === cycle} onClick={() => goTo(moment.cycle)}>
              <td>{moment.cycle.toLocaleString('en')}</td>
              {listed.map((which) => (
                <td key={which} className="name">
                  {moment[which].toString(2).padStart(setup[which].exponents[0], '0')}
                </td>
              ))}
              <td className="actions muted">{moment.lfsr === BigInt(setup.seed) && 'seed'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
