import type { Command } from 'commander';
import { faultsOfKind, type FaultListKind } from '../../engine/circuit/fault-lists';
import { classOf } from '../../engine/circuit/fault-relations';
import { faultName, representative, type Fault } from '../../engine/circuit/faults';
import { faultListOption } from '../fault-options';
import { circuitCommand } from '../options';
import { print } from '../output';
import { loadCircuit, type SourceOptions } from '../sources';

interface Options extends SourceOptions {
  readonly faultList?: FaultListKind;
  readonly json?: boolean;
}

export function addFaults(program: Command): void {
  circuitCommand(program, 'faults', 'list the stuck-at faults, and their classes of equivalent faults')
    .addOption(faultListOption())
    .action(async (file: string, options: Options) => {
      const circuit = await loadCircuit(file, options);
      const faults = faultsOfKind(circuit, options.faultList ?? 'collapsed');
      const nameOf = (fault: Fault): string => faultName(circuit, fault);
      const classes = [...new Set(faults.map((fault) => representative(circuit, fault)))].map((first) =>
        classOf(circuit, first),
      );
      const isListed = new Set(faults);
      const names = (members: Fault[], listed: boolean): string =>
        members
          .filter((fault) => isListed.has(fault) === listed)
          .map(nameOf)
          .join(', ');
      print(options, { faults: faults.map(nameOf), classes: classes.map((members) => members.map(nameOf)) }, [
        [`${faults.length} listed, in ${classes.length} classes`, 'equivalent, and not listed'],
        ...classes.map((members) => [names(members, true), names(members, false)]),
      ]);
    });
}
