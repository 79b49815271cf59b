import { Option, type Command } from 'commander';
import { undetectedFaults, type TestRun } from '../engine/atpg/test-run';
import type { Circuit } from '../engine/circuit/circuit';
import { FAULT_LIST_KINDS, faultsOfKind, type FaultListKind } from '../engine/circuit/fault-lists';
import { collapsedFaults, faultName, faultNamed, type Fault } from '../engine/circuit/faults';
import { readFaultList, writeFaultList } from '../engine/formats/tests/fault-list';
import { BadInput, readWith, saveFile } from './files';

export interface FaultOptions {
  readonly faultList?: FaultListKind;
  readonly faults?: string;
  readonly undetected?: string;
}

export function faultListOption(): Option {
  return new Option('--fault-list <kind>', 'the faults that count (default: collapsed)').choices(
    FAULT_LIST_KINDS,
  );
}

export function withFaultOptions(command: Command): Command {
  return command
    .addOption(faultListOption().conflicts('faults'))
    .option('--faults <file>', 'work on the faults in this file instead')
    .option('--undetected <file>', 'write the faults that stay undetected, in HOPE’s notation');
}

/** Undefined for the collapsed list. */
export async function listedFaults(
  circuit: Circuit,
  { faults, faultList }: FaultOptions,
): Promise<readonly Fault[] | undefined> {
  if (faults !== undefined) return readWith(faults, (text) => readFaultList(text, circuit), 'faults');
  return faultList && faultsOfKind(circuit, faultList);
}

export function saveUndetected(circuit: Circuit, run: TestRun, { undetected }: FaultOptions): void {
  if (undetected) saveFile(undetected, () => writeFaultList(undetectedFaults(run), circuit));
}

export function namedFault(file: string, circuit: Circuit, name: string): Fault {
  const fault = faultNamed(circuit, name);
  if (fault !== null) return fault;
  const [example] = collapsedFaults(circuit);
  throw new BadInput(
    `${file}:1: this circuit has no fault "${name}"; name one as in "${faultName(circuit, example)}"`,
  );
}
