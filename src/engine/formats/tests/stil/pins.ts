// How a circuit's pins and scan chains are called in STIL.

import type { Circuit } from '../../../circuit/circuit';
import type { ScanChain } from '../../../circuit/origin';
import { quoted } from '../../../circuit/problems';
import { memo } from '../../../support/memo';
import { NameSpeller } from '../../netlists/names';
import { StilError, unquoted, within, type Statement } from './syntax';

/** The pin that our own test hardware adds to a resettable design. */
export const RESET_PIN = 'test_reset';

/** A pin has one direction, so an input that is also an output has a second name, as in our Verilog. */
export const stilNames = memo((circuit: Circuit) => {
  const speller = new NameSpeller(circuit.names, /["'\s]|\.(?=\.)/g);
  const nets = speller.names;
  return {
    nets,
    inputs: nets.slice(0, circuit.inputCount),
    outputs: Array.from(circuit.outputs, (net) =>
      net < circuit.inputCount ? speller.unused(`${nets[net]}_out`) : nets[net],
    ),
  };
});

/** The chains of a file: the netlist's own where it has one from that pin, and else by the names of their cells. */
export function chainsIn(file: readonly Statement[], circuit: Circuit): ScanChain[] {
  const own = circuit.scan?.chains ?? [];
  const { nets } = stilNames(circuit);
  const flipFlops = new Map(
    nets.slice(circuit.inputCount, circuit.inputCount + circuit.flipFlopCount).map((name, at) => [name, at]),
  );
  const [declared, placed] = [
    within(file, 'ScanStructures').filter(({ words }) => words[0] === 'ScanChain'),
    new Set<number>(),
  ];
  const chainOf = ({ block = [], line }: Statement): ScanChain => {
    const field = (keyword: string): Statement | undefined => block.find(({ words }) => words[0] === keyword);
    const [input, output, length] = ['ScanIn', 'ScanOut', 'ScanLength'].map((keyword) =>
      unquoted(field(keyword)?.words[1]),
    );
    const built = own.find((chain) => chain.input === input);
    if (built && length && Number(length) !== built.flipFlops.length)
      throw new StilError(
        line,
        `this chain has ${length} flip-flops, but the netlist’s from ${quoted(input)} has ${built.flipFlops.length}`,
      );
    if (built) return { ...built, output: output || built.output };
    const cells = field('ScanCells');
    const [members, inverted] = [[] as number[], [] as boolean[]];
    let isInverted = false;
    for (const word of [
      ...(cells?.words.slice(1) ?? []),
      ...(cells?.block ?? []).flatMap(({ words }) => words),
    ]) {
      const name = unquoted(word);
      // Tools put the top module before a cell's name, and its pin after it.
      const flipFlop =
        flipFlops.get(name) ?? flipFlops.get(name.replace(/^[^.]*\.|\.[^.]*$/g, '').replace(/_reg$/, ''));
      if (word === '!') isInverted = !isInverted;
      else if (flipFlop === undefined)
        throw new StilError(
          line,
          `the netlist has no scan chain from ${quoted(input)}, and no flip-flop ${quoted(name)}`,
        );
      else {
        members.push(flipFlop);
        inverted.push(isInverted);
      }
    }
    if (members.length === 0)
      throw new StilError(line, `the netlist has no scan chain from ${quoted(input)}`);
    return { input, output, flipFlops: members, inverted: [...inverted, isInverted] };
  };
  if (declared.length === 0) return [...own];
  return declared.map((statement) => {
    const chain = chainOf(statement);
    if (chain.flipFlops.some((each) => placed.size === placed.add(each).size))
      throw new StilError(statement.line, 'this chain has a flip-flop that is listed before');
    return chain;
  });
}

export const flipped = (value: string, isInverted: boolean): string =>
  isInverted && value !== 'X' ? '10'[Number(value)] : value;
