import type { Command } from 'commander';
import { flipFlopName } from '../../engine/circuit/circuit';
import { alwaysClocked } from '../../engine/circuit/design';
import { verdictOn } from '../../engine/dft/recipe';
import { namedDesign } from '../../engine/formats/documents/named-design';
import type { GroupShape } from '../../engine/measures/structure';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print, type Row } from '../output';
import { withPool } from '../running';

function jsonOf({ size, cycles, longestChain }: GroupShape): object {
  return { size, cycles: cycles.count, cyclesExact: cycles.exact, longestChain: longestChain.length };
}

function rowOf(label: string, { size, cycles, longestChain }: GroupShape, names: readonly string[]): Row {
  return [label, size, `${cycles.count}${cycles.exact ? '' : '+'}`, longestChain.length, names.join(' ')];
}

export function addPartition(program: Command): void {
  withDesignOptions(circuitCommand(program, 'partition', 'choose clock groups and scan flip-flops')).action(
    (file: string, options: DesignOptions) =>
      withPool(options.workers, async (pool) => {
        const { design, certificate } = await chooseDesign(pool, await loadCircuit(file, options), options);
        const named = namedDesign(design);
        const found = await pool.run('clockShapes', design);
        const shapes = found?.groups ?? [];
        const rows = shapes.map((shape, index) => rowOf(`clock ${index + 1}`, shape, named.groups[index]));
        const always = found?.always.size ? found.always : undefined;
        const nameOf = (flipFlop: number): string => flipFlopName(design.circuit, flipFlop);
        if (always) rows.push(rowOf('always clocked', always, alwaysClocked(design).map(nameOf)));
        if (named.scan.length > 0) rows.push(['scan', named.scan.length, '', '', named.scan.join(' ')]);
        const proof = certificate && {
          optimal: certificate.found === certificate.lowerBound,
          minimises: certificate.minimises,
          lowerBound: certificate.lowerBound,
          clique: certificate.clique.map(nameOf),
        };
        if (certificate) rows.push([verdictOn(certificate)]);
        if (proof?.clique.length)
          rows.push([`These all feed each other, so each needs its own clock: ${proof.clique.join(' ')}`]);
        print(
          options,
          { ...named, shapes: shapes.map(jsonOf), alwaysClocked: always && jsonOf(always), ...proof },
          [['', 'size', 'cycles', 'longest chain', 'flip-flops'], ...rows],
        );
      }),
  );
}
