// What the formats share that number every line of a circuit, fanout branches included: .isc and USC's .ckt.

import { CircuitBuilder } from '../../circuit/builder';
import type { Circuit } from '../../circuit/circuit';
import { Gate } from '../../circuit/gates';
import { quoted, type Reading } from '../../circuit/problems';
import { addListedGate } from './rows';

export interface NumberedLine {
  readonly id: string;
  readonly type: Gate | 'branch';
  /** A branch's only input is its stem. */
  readonly inputs: readonly string[];
  readonly isOutput: boolean;
  readonly line: number;
}

/** `builder` has the file's problems so far. */
export function circuitOfLines(builder: CircuitBuilder, lines: readonly NumberedLine[]): Reading<Circuit> {
  const [byId, readers] = [new Map<string, NumberedLine>(), new Map<string, NumberedLine[]>()];
  for (const each of lines) {
    const earlier = byId.get(each.id);
    if (earlier)
      builder.problems.error(each.line, `${quoted(each.id)} is already the number of line ${earlier.line}`);
    else byId.set(each.id, each);
    for (const input of each.inputs) (readers.get(input) ?? readers.set(input, []).get(input))?.push(each);
  }
  // The model has a branch only where a stem forks, and into one gate. Any other is a buffer, so that its faults stay.
  const isBranch = ({ id, type, inputs: [stem], isOutput }: NumberedLine): boolean =>
    type === 'branch' &&
    !isOutput &&
    readers.get(id)?.length === 1 &&
    readers.get(id)?.[0].type !== 'branch' &&
    (readers.get(stem)?.length ?? 0) + Number(byId.get(stem)?.isOutput ?? 0) > 1;
  const stems = new Map([...byId.values()].filter(isBranch).map(({ id, inputs }) => [id, inputs[0]]));
  for (const { id, type, inputs, isOutput, line } of byId.values()) {
    const unknown = inputs.find((input) => !byId.has(input));
    if (unknown !== undefined && !builder.problems.hasErrors)
      builder.problems.error(line, `there is no line ${quoted(unknown)}`);
    if (stems.has(id)) continue;
    if (type === Gate.Input) builder.input(id, line);
    else
      addListedGate(
        builder,
        id,
        type === 'branch' ? Gate.Buffer : type,
        inputs.map((input) => stems.get(input) ?? input),
        line,
      );
    if (isOutput) builder.output(id, line);
  }
  if (!lines.some(({ isOutput }) => isOutput) && !builder.problems.hasErrors)
    builder.problems.error(1, 'the circuit has no outputs');
  const { value: circuit, problems } = builder.build();
  const branchNames = new Map<number, string>();
  circuit?.names.forEach((name, net) =>
    byId
      .get(name)
      ?.inputs.forEach(
        (input, at) => stems.has(input) && branchNames.set(circuit.faninStart[net] + at, input),
      ),
  );
  return { problems, value: circuit && { ...circuit, branchNames } };
}
