// The selected fault where no pair detects it: the values that clash, or else what a pair would have to do.

import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Clash } from '../../engine/atpg/transition/clash';
import type { Proof } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import { anchorNet, siteOf, type Fault } from '../../engine/circuit/faults';
import { LAUNCH_NAMES, launchName, transitionName, type Launch } from '../../engine/circuit/transitions';
import { capitalised } from '../../engine/support/words';
import { useTask } from '../../state/workspace/computed';
import { Empty, Pane, Split } from '../kit/panels';
import type { Decor } from '../pictures/schematic/decor';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { CloseUp } from '../pictures/sheet/CloseUp';
import { PairWaves } from './PairWaves';
import { indexIn, isDetected, PICKING, type Runs } from './reach';
import { wishesForClash, type Story } from './story';
import { WhyNot } from './WhyNot';

interface Props {
  readonly design: Design;
  readonly fault: Fault;
  readonly launch: Launch;
  readonly runs: Runs;
}

/** For each launch that has worked on the fault in vain. */
function verdictsOn({ design, fault, runs }: Props): { launch: Launch; proof?: Proof }[] {
  return LAUNCH_NAMES.flatMap((launch) => {
    const run = runs[launch];
    const index = run ? indexIn(design.circuit, run, fault) : -1;
    return run && index >= 0 && !isDetected(run, index)
      ? { launch, proof: run.proofs.get(run.faults[index]) }
      : [];
  });
}

export function NoPairFrames(props: Props & { close: ReactNode }): ReactElement {
  const { design, fault, launch, close } = props;
  const isProved = verdictsOn(props).some((verdict) => verdict.launch === launch && verdict.proof);
  const clash = useTask('clashOf', isProved ? design : null, launch, fault).value;
  if (clash) return <ClashFrames {...{ design, fault, launch, clash, close }} />;
  const title = <h2 className="name">{transitionName(design.circuit, fault)}</h2>;
  return <SchematicPane decor={PICKING} tools={close} title={title} />;
}

function ClashFrames({
  design,
  fault,
  launch,
  clash,
  close,
}: Omit<Props, 'runs'> & { clash: Clash; close: ReactNode }): ReactElement {
  const { circuit } = design;
  const { wishes, decors } = useMemo(() => {
    const tied = [clash.ties.map(({ source }) => source), clash.ties.map(({ net }) => net)];
    const selection = { ...siteOf(circuit, fault), stuck: null };
    return {
      wishes: wishesForClash(circuit, fault, clash),
      decors: clash.values.map((values, frame): Decor => ({
        ...{ ...PICKING, selection, values, faults: [fault] },
        wireClass: ({ net }) => tied[frame].includes(net) && 'changed',
      })),
    };
  }, [circuit, fault, clash]);
  const key = (
    <>
      {clash.ties.length > 0 && <span className="key traced">tied by the {launch}</span>}
      {close}
    </>
  );
  const drawn = [1, 2].filter(
    (frame) => clash.ties.length > 0 || clash.needs.some((need) => need.frame === frame),
  );
  const pane = (frame: number): ReactElement => (
    <Pane
      label={`Frame ${frame}`}
      title={<h2>Frame {frame}: what it needs</h2>}
      tools={frame === drawn.at(-1) && key}
    >
      <CloseUp {...{ design, wishes }} decor={decors[frame - 1]} follow={anchorNet(circuit, fault)} />
    </Pane>
  );
  return (
    <Split>
      {pane(drawn[0])}
      {drawn.length > 1 && pane(drawn[1])}
    </Split>
  );
}

export function NoPairReasons(props: Props): ReactElement {
  const [{ design, fault, launch }, verdicts] = [props, verdictsOn(props)];
  const isRedundant = useTask('isStuckAtRedundant', verdicts.length > 0 ? design : null, fault).value;
  if (verdicts.length === 0) {
    const values = [fault & 1, 1 - (fault & 1)];
    const story: Story = { values, isLaunched: true, place: -1, path: [], causes: [] };
    return (
      <>
        <p className="picture-note pair-outcome">
          A pair has to start this transition, and let the late value be seen.
        </p>
        <PairWaves {...{ design, fault, launch, story }} frames={[]} />
      </>
    );
  }
  return (
    <Empty>
      {verdicts.map(({ launch: each, proof }) =>
        proof ? (
          <WhyNot key={each} {...{ design, fault, proof }} launch={each} />
        ) : (
          <p key={each}>
            <b>{capitalised(launchName(design, each))}: aborted.</b> No pair was found, and nothing proves
            that there is none.
          </p>
        ),
      )}
      {isRedundant && (
        <p>The line stuck at {fault & 1} has no test either, so no way of launching would help.</p>
      )}
    </Empty>
  );
}
