import { FAULT_LIST_KINDS, faultsOfKind } from '../engine/circuit/fault-lists';
import { faultName } from '../engine/circuit/faults';
import * as formats from '../engine/formats';
import { checkChoice, checkText, netlistOf, publicCircuit } from './bridge';
import { InputError } from './input-error';
import type { Circuit, FaultListKind, ReadOptions, WriteOptions } from './types';

/** Reads any netlist format, which the content decides. `fileName` names the circuit, and the file in an InputError. */
export async function readCircuit(
  text: string,
  fileName = 'circuit',
  { top, cells, mux = 'zero-first' }: ReadOptions = {},
): Promise<Circuit> {
  checkText('a circuit’s text', text);
  checkText('fileName', fileName);
  checkChoice('mux', mux, ['zero-first', 'one-first']);
  for (const library of cells ?? []) checkText('the text of a cell library', library.text);
  const { value, problems } = await formats.openCircuit(text, fileName, { top, cells, mux });
  if (!value) throw new InputError(fileName, problems);
  return publicCircuit(value, problems);
}

/** The names of the single stuck-at faults: by default one for each class of equivalent ones. */
export function listFaults(circuit: Circuit, kind: FaultListKind = 'collapsed'): string[] {
  const netlist = netlistOf(circuit);
  checkChoice('kind', kind, FAULT_LIST_KINDS);
  return faultsOfKind(netlist, kind).map((fault) => faultName(netlist, fault));
}

/** The text of a file of this name: `.blif`, `.v`, or else `.bench`. */
export function writeCircuit(circuit: Circuit, fileName: string, { exact }: WriteOptions = {}): string {
  checkText('fileName', fileName);
  return formats.writeCircuit(netlistOf(circuit), fileName, false, exact);
}
