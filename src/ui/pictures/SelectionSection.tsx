import type { ReactElement, ReactNode } from 'react';
import { faninOf, fanoutOf, flipFlopAt } from '../../engine/circuit/circuit';
import { rolesOf } from '../../engine/circuit/design';
import { lineName, linesOfNet } from '../../engine/circuit/faults';
import { GATE_NAMES } from '../../engine/circuit/gates';
import { useCircuit, useDesign } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { Segmented, Select } from '../kit/controls';
import { Section } from '../kit/panels';
import { roleName } from './roles';
import './pickers.css';

const MOST_LINKS = 12;

/** Names that select their net when clicked. */
export function NetLinks({
  nets,
  separator = ' ',
}: {
  nets: readonly number[];
  separator?: string;
}): ReactElement {
  const { names } = useCircuit();
  return (
    <>
      {nets.slice(0, MOST_LINKS).map((net, index) => (
        <span key={index}>
          {index > 0 && separator}
          <button className="link" onClick={() => selectLine(net)}>
            {names[net]}
          </button>
        </span>
      ))}
      {nets.length > MOST_LINKS && ` and ${nets.length - MOST_LINKS} more`}
    </>
  );
}

/** Chooses among the selected net's stem and branches, and the value at which that line is stuck or `isSlow` to leave. */
export function FaultPicker({ isSlow = false }: { isSlow?: boolean }): ReactElement | null {
  const circuit = useCircuit();
  const { net, pin, stuck } = useSelection();
  if (net < 0) return null;
  return (
    <div className="fault-picker">
      <Select
        label="Line"
        value={pin}
        options={linesOfNet(circuit, net).map((each) => [each, lineName(circuit, { net, pin: each })])}
        onChange={(each) => selectLine(net, each, stuck)}
      />
      <span className="muted">{isSlow ? 'slow to' : 'stuck at'}</span>
      <Segmented
        label={isSlow ? 'Slow to' : 'Stuck at'}
        value={stuck}
        options={[
          [0, isSlow ? 'rise' : '0'],
          [1, isSlow ? 'fall' : '1'],
        ]}
        onChange={(value) => selectLine(net, pin, value)}
      />
    </div>
  );
}

export function SelectionSection({ children }: { children?: ReactNode }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const net = useSelection((selection) => selection.net);
  if (net < 0) {
    return (
      <Section title="Selection">
        <p className="muted">Click a gate, wire or flip-flop, and it lights up in every view.</p>
      </Section>
    );
  }
  const flipFlop = flipFlopAt(circuit, net);
  const [inputs, readers] = [
    [...faninOf(circuit, net)],
    Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]),
  ];
  return (
    <Section title="Selection">
      <p>
        <b className="name">{circuit.names[net]}</b>{' '}
        <span className="muted">
          {GATE_NAMES[circuit.types[net]]}
          {flipFlop >= 0 && `, ${roleName(rolesOf(design)[flipFlop])}`}
          {circuit.outputIndex[net] >= 0 && ', output'}
        </span>
      </p>
      {inputs.length > 0 && (
        <p>
          <span className="muted">reads</span> <NetLinks nets={inputs} />
        </p>
      )}
      {readers.length > 0 && (
        <p>
          <span className="muted">feeds</span> <NetLinks nets={readers} />
        </p>
      )}
      {children}
    </Section>
  );
}
