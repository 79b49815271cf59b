import type { ReactElement } from 'react';
import { faninOf, type Circuit } from '../../../engine/circuit/circuit';
import type { FaultLink } from '../../../engine/circuit/fault-relations';
import { faultName } from '../../../engine/circuit/faults';
import { controllingValue, GATE_NAMES } from '../../../engine/circuit/gates';
import { evaluate } from '../../../engine/course/worked/fault-simulation/lines';
import { useCircuit } from '../../../state/project/document';
import { keepingAssignmentsWhole } from '../../kit/Stepper';
import { shortened } from '../../kit/text';

function ruleText(circuit: Circuit, { kind, gate, input, output }: FaultLink): string {
  const [type, name] = [GATE_NAMES[circuit.types[gate]], circuit.names[gate]];
  const [from, to] = [faultName(circuit, input), faultName(circuit, output)];
  if (faninOf(circuit, gate).length === 1)
    return `The ${type} ${name} has one input, so ${from} and ${to} look the same.`;
  return kind === 'equivalence'
    ? `A ${input & 1} on any input holds the ${type} ${name} at ${output & 1}, so ${from} and ${to} have the same tests.`
    : `At the ${type} ${name}, only one row detects ${from}, and it detects ${to} too.`;
}

/** The gate's truth table, good and with either fault. The other inputs of a wide gate count as one. */
export function GateRule({ link }: { link: FaultLink }): ReactElement {
  const circuit = useCircuit();
  const { gate, pin, input, output } = link;
  const type = circuit.types[gate];
  const others = [...faninOf(circuit, gate)].filter((_, at) => circuit.faninStart[gate] + at !== pin);
  const rows =
    others.length > 0
      ? [
          [0, 0],
          [0, 1],
          [1, 0],
          [1, 1],
        ]
      : [[0], [1]];
  const otherText = (bit: number): string =>
    others.length === 1 ? String(bit) : `${bit === controllingValue(type) ? 'any' : 'all'} ${bit}`;
  const headings = [
    circuit.names[circuit.fanin[pin]],
    ...(others.length > 0 ? [others.length > 1 ? 'others' : circuit.names[others[0]]] : []),
    ...[circuit.names[gate], faultName(circuit, input), faultName(circuit, output)],
  ];
  return (
    <div className="gate-rule" data-testid="gate-rule">
      <table>
        <thead>
          <tr>
            {headings.map((heading, at) => (
              <th key={at} title={heading}>
                {shortened(heading, 14)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([own, ...rest], row) => {
            const good = evaluate(type, [own, ...rest]);
            return (
              <tr key={row}>
                <td>{own}</td>
                {rest.map((bit) => (
                  <td key={bit}>{otherText(bit)}</td>
                ))}
                <td className="good">{good}</td>
                {[evaluate(type, [input & 1, ...rest]), output & 1].map((bit, at) => (
                  <td key={at}>{bit === good ? bit : <mark>{bit}</mark>}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p>{keepingAssignmentsWhole(ruleText(circuit, link))}</p>
    </div>
  );
}
