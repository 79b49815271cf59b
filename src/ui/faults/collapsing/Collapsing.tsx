import { useMemo, type ReactElement } from 'react';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { useCircuit } from '../../../state/project/document';
import { selectFaultOnLine } from '../../../state/workspace/selection';
import { SchematicPane } from '../../pictures/schematic/Schematic';

export default function Collapsing(): ReactElement {
  const circuit = useCircuit();
  const decor = useMemo(
    () => ({ faults: faultsOfKind(circuit, 'collapsed'), onPick: selectFaultOnLine }),
    [circuit],
  );
  return <SchematicPane decor={decor} />;
}
