// A schematic of a circuit that is not the document's, with a selection of its own.

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import type { Circuit } from '../../engine/circuit/circuit';
import { faultName, siteOf, type Fault } from '../../engine/circuit/faults';
import type { Removal } from '../../engine/labs/gated-clock/redundancy';
import { counted } from '../../engine/support/words';
import { resetDesign } from '../../state/features/gated-clock';
import { NOTHING, type Selection } from '../../state/workspace/selection';
import type { Decor } from '../pictures/schematic/Drawing';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { IconButton } from '../kit/controls';

export const usePicked = create<{ circuit: Circuit | null; selection: Selection }>(() => ({
  circuit: null,
  selection: NOTHING,
}));

export function pickFault(circuit: Circuit, fault: Fault): void {
  usePicked.setState({ circuit, selection: siteOf(circuit, fault) });
}

interface Props {
  readonly title: string;
  readonly circuit: Circuit;
  readonly untestable: readonly Fault[];
  /** The steps that led to `circuit`. */
  readonly removals: readonly Removal[];
}

export function MachineSchematic({ title, circuit: result, untestable, removals }: Props): ReactElement {
  const [stepping, setStepping] = useState({ removals, step: 0 });
  const step = stepping.removals === removals ? stepping.step : 0;
  const removal = removals.at(step);
  const circuit = removal?.circuit ?? result;
  const picked = usePicked();
  const first = removal?.fault ?? untestable.at(0);
  const selection = useMemo(
    () =>
      picked.circuit === circuit ? picked.selection : first === undefined ? NOTHING : siteOf(circuit, first),
    [picked, circuit, first],
  );

  const next = removals.at(step + 1)?.circuit ?? result;
  const kept = new Set(next.names);
  const decor: Decor = {
    faults: removal ? [removal.fault] : untestable,
    partClass: ({ net }) => !kept.has(circuit.names[net]) && 'doomed',
    selection,
    onPick: (net, pin, stuck = null) => usePicked.setState({ circuit, selection: { net, pin, stuck } }),
  };
  const goTo = (wanted: number): void => setStepping({ removals, step: wanted });
  const stepper = removals.length > 0 && (
    <>
      <span data-testid="removal">
        {removal ? (
          <>
            Removal {step + 1} of {removals.length}:{' '}
            <b className="name">{faultName(circuit, removal.fault)}</b> is proved untestable; tying its line
            takes out{' '}
            {next.gateCount < circuit.gateCount
              ? counted(circuit.gateCount - next.gateCount, 'gate')
              : 'that wire'}
            .
          </>
        ) : (
          `After ${counted(removals.length, 'removal')}.`
        )}
      </span>
      <IconButton
        icon={ChevronLeft}
        label="Previous removal"
        disabled={step === 0}
        onClick={() => goTo(step - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next removal"
        disabled={!removal}
        onClick={() => goTo(step + 1)}
      />
      <button disabled={!removal} onClick={() => goTo(removals.length)}>
        Result
      </button>
    </>
  );
  return (
    <SchematicPane title={<h2>{title}</h2>} tools={stepper} decor={decor} design={resetDesign(circuit)} />
  );
}
