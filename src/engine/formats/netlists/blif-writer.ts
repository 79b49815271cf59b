import { faninOf, type Circuit } from '../../circuit/circuit';
import { controllingValue, Gate, inversion, isLogic, isParity } from '../../circuit/gates';
import { range } from '../../support/lists';
import { NameSpeller } from './names';

/** A parity cover doubles with each input, so a wider gate is written as a chain. */
const WIDEST_PARITY = 6;

function coverOf(type: number, inputs: readonly string[], output: string): string[] {
  const heading = `.names ${[...inputs, output].join(' ')}`;
  if (!isLogic(type)) return type === Gate.One ? [heading, '1'] : [heading];
  if (isParity(type)) {
    const words = range(2 ** inputs.length).map((row) => row.toString(2).padStart(inputs.length, '0'));
    return [
      heading,
      ...words
        .filter((word) => word.replaceAll('0', '').length % 2 !== inversion(type))
        .map((word) => `${word} 1`),
    ];
  }
  const passing = controllingValue(type) === 1 ? 0 : 1;
  return [heading, `${String(passing).repeat(inputs.length)} ${passing ^ inversion(type)}`];
}

export function writeBlif(circuit: Circuit, { startsAtZero = false } = {}): string {
  const speller = new NameSpeller(circuit.names, /[\s#\\]/g);
  const { names } = speller;
  const lines = [
    `.model ${circuit.name.replace(/[\s#\\]/g, '_')}`,
    ['.inputs', ...names.slice(0, circuit.inputCount)].join(' '),
    ['.outputs', ...Array.from(circuit.outputs, (net) => names[net])].join(' '),
  ];
  for (let net = circuit.inputCount; net < circuit.netCount; net++) {
    const [type, inputs] = [circuit.types[net], Array.from(faninOf(circuit, net), (input) => names[input])];
    while (isParity(type) && inputs.length > WIDEST_PARITY) {
      const part = speller.unused(`${names[net]}_${inputs.length}`);
      lines.push(...coverOf(Gate.Xor, inputs.splice(-WIDEST_PARITY, WIDEST_PARITY, part), part));
    }
    if (type === Gate.FlipFlop) lines.push(`.latch ${inputs[0]} ${names[net]} ${startsAtZero ? 0 : 3}`);
    else if (type !== Gate.Undriven) lines.push(...coverOf(type, inputs, names[net]));
  }
  return `${lines.join('\n')}\n.end\n`;
}
