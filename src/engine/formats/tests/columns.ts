// Vectors that were written for a netlist's ports have columns for its clock and supplies, which are no inputs here.

import type { Circuit } from '../../circuit/circuit';
import { memo } from '../../support/memo';
import { isSupply } from '../cells/cell';

export interface Columns {
  readonly names: readonly string[];
  /** For each input of the circuit, its column. */
  readonly places: readonly number[];
  /** The names that are no inputs. */
  readonly others: readonly string[];
}

export const inputNames = memo((circuit: Circuit) => circuit.names.slice(0, circuit.inputCount));

/** Null unless every input has a column. */
export function columnsNamed(circuit: Circuit, names: readonly string[]): Columns | null {
  const [places, inputs] = [
    new Map(names.map((name, column) => [name, column])),
    new Set(inputNames(circuit)),
  ];
  if (!inputNames(circuit).every((name) => places.has(name))) return null;
  return {
    names,
    places: inputNames(circuit).map((name) => places.get(name) ?? 0),
    others: names.filter((name) => !inputs.has(name)),
  };
}

/** The ways in which a file without headings may have more columns than inputs, the likeliest first. */
export function widerColumns(circuit: Circuit): Columns[] {
  const [declared, inputs] = [circuit.declaredInputs ?? [], new Set(inputNames(circuit))];
  const isClock = (name: string): boolean => name === circuit.clock?.name;
  const choices: ((name: string) => boolean)[] = [
    isClock,
    () => true,
    (name) => !isSupply(name),
    (name) => !isClock(name),
  ];
  return choices
    .flatMap(
      (isGiven) =>
        columnsNamed(
          circuit,
          declared.filter((name) => inputs.has(name) || isGiven(name)),
        ) ?? [],
    )
    .filter(({ others }) => others.length > 0);
}

export const inputsIn = (values: string, { places }: Columns): string =>
  places.map((place) => values[place]).join('');
