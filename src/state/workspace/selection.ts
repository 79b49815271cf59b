// The one selection that every view shares: a line, and perhaps a fault on it.

import { create } from 'zustand';
import { branchCount } from '../../engine/circuit/circuit';
import { hasSameStructure, netsAfterEdit } from '../../engine/circuit/edits';
import { faultAt, siteOf, STEM, type Fault } from '../../engine/circuit/faults';
import { currentDocument, useCircuit, useHistory } from '../project/document';

export interface Selection {
  /** −1 if nothing is selected. */
  readonly net: number;
  readonly pin: number;
  readonly stuck: number | null;
}

export const NOTHING: Selection = { net: -1, pin: STEM, stuck: null };

export const useSelection = create<Selection>(() => NOTHING);

export function selectLine(net: number, pin = STEM, stuck: number | null = null): void {
  useSelection.setState({
    net,
    pin: branchCount(currentDocument().design.circuit, net) > 1 ? pin : STEM,
    stuck,
  });
}

export function selectFault(fault: Fault): void {
  useSelection.setState(siteOf(currentDocument().design.circuit, fault));
}

/** Picks a line's stuck-at-0 fault, or its other fault if that line has one selected already. */
export function selectFaultOnLine(net: number, pin = STEM): void {
  const before = useSelection.getState();
  selectLine(net, pin, 0);
  if (before.net === net && before.pin === useSelection.getState().pin && before.stuck === 0)
    selectLine(net, pin, 1);
}

export function clearSelection(): void {
  useSelection.setState(NOTHING);
}

export function useSelectedFault(): Fault | null {
  const circuit = useCircuit();
  return useSelection(({ net, pin, stuck }) => (stuck === null ? null : faultAt(circuit, net, pin, stuck)));
}

// Ids belong to one circuit, so after an edit the selection follows its net.
useHistory.subscribe(({ present }, { present: before }) => {
  if (!present || !before || present.design.circuit === before.design.circuit) return;
  if (present.home !== before.home) return clearSelection();
  const [was, is, { net, pin, stuck }] = [
    before.design.circuit,
    present.design.circuit,
    useSelection.getState(),
  ];
  if (net < 0 || hasSameStructure(was, is)) return;
  const moved = netsAfterEdit(was, is)[net];
  useSelection.setState({ net: moved, pin: STEM, stuck: moved >= 0 && pin === STEM ? stuck : null });
});
