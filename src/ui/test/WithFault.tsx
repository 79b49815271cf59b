import type { ComponentType, ReactElement } from 'react';
import type { Design } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { useDesign } from '../../state/project/document';
import { designKey } from '../../state/workspace/keys';
import { selectFaultOnLine, useSelectedFault } from '../../state/workspace/selection';
import { isSmall } from '../pictures/schematic/laid-out';
import { SchematicPane } from '../pictures/schematic/Schematic';

export interface FaultProps {
  readonly design: Design;
  readonly fault: Fault;
}

const PICKING = { onPick: selectFaultOnLine };

/** Asks for a fault until one is selected. The view then starts afresh for every fault and design. */
export function WithFault({ View }: { View: ComponentType<FaultProps> }): ReactElement {
  const [design, fault] = [useDesign(), useSelectedFault()];
  if (fault !== null) return <View key={`${fault} ${designKey(design)}`} {...{ design, fault }} />;
  return (
    <SchematicPane
      decor={PICKING}
      title={
        <h2>
          {isSmall(design.circuit) ? 'Click' : 'Open a block, and click'} a wire to put a stuck-at-0 fault on
          it. The top right then offers stuck-at-1.
        </h2>
      }
    />
  );
}
