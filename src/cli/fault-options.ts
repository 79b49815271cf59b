import type { Command } from 'commander';
import { undetectedFaults, type TestRun } from '../engine/atpg/test-run';
import type { Circuit } from '../engine/circuit/circuit';
import type { Fault } from '../engine/circuit/faults';
import { readFaultList, writeFaultList } from '../engine/formats/tests/fault-list';
import { readWith, saveFile } from './files';

export interface FaultOptions {
  readonly faults?: string;
  readonly undetected?: string;
}

export function withFaultOptions(command: Command): Command {
  return command
    .option('--faults <file>', 'work on this fault list, in HOPE’s notation, instead of all faults')
    .option('--undetected <file>', 'write the faults that stay undetected, in that notation');
}

export async function listedFaults(circuit: Circuit, { faults }: FaultOptions): Promise<Fault[] | undefined> {
  return faults === undefined ? undefined : readWith(faults, (text) => readFaultList(text, circuit));
}

export function saveUndetected(circuit: Circuit, run: TestRun, { undetected }: FaultOptions): void {
  if (undetected) saveFile(undetected, () => writeFaultList(undetectedFaults(run), circuit));
}
