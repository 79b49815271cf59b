import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { withSourceOptions } from './sources';

export function wholeNumber(lowest: number, highest: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${lowest} to ${highest}.`);
  };
}

export function timeLimitOption(description: string): Option {
  return new Option('--time-limit <seconds>', description).argParser((text) => {
    if (Number(text) > 0) return Number(text);
    throw new InvalidArgumentError('Give a number of seconds above 0.');
  });
}

export function workersOption(): Option {
  return new Option('--workers <n>', 'worker threads; the result is the same for any number')
    .argParser(wholeNumber(1, 64))
    .default(Math.min(4, availableParallelism()));
}

/** Starts a command that reads a circuit and prints a result. */
export function circuitCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument(
      '<file>',
      'a netlist (.bench, BLIF, Verilog, Yosys JSON, .isc, .ckt, .net), a KISS2 table, or a zip',
    );
  return withSourceOptions(command).option('--json', 'print one JSON object instead of a table');
}

export function exactOption(): Option {
  return new Option('--exact', 'write .bench gate for gate, even where other programs cannot read that');
}
