import type { Command } from 'commander';
import { flipFlopName } from '../../engine/circuit/circuit';
import { verdictOn } from '../../engine/dft/recipe';
import { namedDesign } from '../../engine/formats/documents/named-design';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { loadCircuit } from '../sources';
import { circuitCommand } from '../options';
import { print, type Row } from '../output';
import { withPool } from '../running';

export function addPartition(program: Command): void {
  withDesignOptions(circuitCommand(program, 'partition', 'choose clock groups and scan flip-flops')).action(
    (file: string, options: DesignOptions) =>
      withPool(options.workers, async (pool) => {
        const { design, certificate } = await chooseDesign(pool, await loadCircuit(file, options), options);
        const named = namedDesign(design);
        const shapes = ((await pool.run('groupShapes', design)) ?? []).map(
          ({ size, cycles, longestChain }) => ({
            size,
            cycles: cycles.count,
            cyclesExact: cycles.exact,
            longestChain: longestChain.length,
          }),
        );
        const rows: Row[] = shapes.map(({ size, cycles, cyclesExact, longestChain }, index) => [
          ...[`clock ${index + 1}`, size, `${cycles}${cyclesExact ? '' : '+'}`, longestChain],
          named.groups[index].join(' '),
        ]);
        if (named.scan.length > 0) rows.push(['scan', named.scan.length, '', '', named.scan.join(' ')]);
        const proof = certificate && {
          optimal: certificate.found === certificate.lowerBound,
          minimises: certificate.minimises,
          lowerBound: certificate.lowerBound,
          clique: certificate.clique.map((flipFlop) => flipFlopName(design.circuit, flipFlop)),
        };
        if (certificate) rows.push([verdictOn(certificate)]);
        if (proof?.clique.length)
          rows.push([`These all feed each other, so each needs its own clock: ${proof.clique.join(' ')}`]);
        print(options, { ...named, shapes, ...proof }, [
          ['', 'size', 'cycles', 'longest chain', 'flip-flops'],
          ...rows,
        ]);
      }),
  );
}
