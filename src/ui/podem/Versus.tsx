import type { ReactElement } from 'react';
import { stateFlipFlops } from '../../engine/circuit/design';
import { useRivals } from '../../state/features/rivals';
import { Awaiting, Empty } from '../kit/panels';
import { WithFault, type FaultProps } from '../test/WithFault';
import { SideBySide } from './SideBySide';

export function Versus(): ReactElement {
  return <WithFault View={Comparison} />;
}

/** One clock beside the user's partition, or beside the automatic one if there is none yet. */
function Comparison({ design, fault }: FaultProps): ReactElement {
  const isPartitioned = design.groups.length > 1;
  const { oneClock, twoClocks: automatic } = useRivals(design, !isPartitioned);
  const several = automatic.value ?? design;
  if (stateFlipFlops(design).length < 2)
    return <Empty>Two clocks need at least two flip-flops that are not scanned.</Empty>;
  if (several.groups.length < 2) return <Awaiting computed={automatic} doing="Partitioning" />;
  return <SideBySide designs={[oneClock, several]} fault={fault} />;
}
