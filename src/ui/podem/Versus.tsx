import { useMemo, type ReactElement } from 'react';
import { designName, makeDesign, stateFlipFlops } from '../../engine/circuit/design';
import { useTask } from '../../state/workspace/computed';
import { useSearchLimits } from '../../state/features/podem';
import { Awaiting, Empty, Figures, Pane, Split } from '../kit/panels';
import { WithFault, type FaultProps } from '../test/WithFault';
import { Figure5 } from './Figure5';
import { RaiseLimit } from './Limits';

export function Versus(): ReactElement {
  return <WithFault View={Comparison} />;
}

/** One clock beside the user's partition, or beside the automatic one if there is none yet. */
function Comparison({ design, fault }: FaultProps): ReactElement {
  const isPartitioned = design.groups.length > 1;
  const automatic = useTask('partition', isPartitioned ? null : design, 2);
  const oneClock = useMemo(
    () => makeDesign(design.circuit, { scan: design.scan, start: design.start }),
    [design],
  );
  const several = useMemo(
    () => (automatic.value ? makeDesign(design.circuit, { ...design, groups: automatic.value }) : design),
    [design, automatic.value],
  );
  if (stateFlipFlops(design).length < 2)
    return <Empty>Two clocks need at least two flip-flops that are not scanned.</Empty>;
  return (
    <Split>
      <Ending design={oneClock} fault={fault} />
      {several.groups.length > 1 ? (
        <Ending design={several} fault={fault} />
      ) : (
        <Awaiting computed={automatic} doing="Partitioning" />
      )}
    </Split>
  );
}

function Ending({ design, fault }: FaultProps): ReactElement {
  const limits = useSearchLimits();
  const ending = useTask('traceEnding', design, fault, limits);
  const label = designName(design);
  if (!ending.value)
    return (
      <Pane label={label}>
        <Awaiting computed={ending} doing="PODEM is searching" />
      </Pane>
    );
  const {
    summary: { result, stepCount },
    step,
  } = ending.value;
  return (
    <Pane label={label}>
      <div className="headline">
        <Figures
          figures={[
            ['Result', { test: 'detected', untestable: 'untestable', aborted: 'aborted' }[result.verdict]],
            ['Test length', result.verdict === 'test' ? result.steps.length : '–', 'vectors'],
            ['Backtracks', result.backtracks, 'backtracks'],
            ['Search steps', stepCount],
          ]}
        />
        {result.verdict !== 'test' && (
          <p>
            {step.sentence} <RaiseLimit result={result} />
          </p>
        )}
      </div>
      <Figure5 {...{ design, fault, step }} legibleScale={0.75} />
    </Pane>
  );
}
