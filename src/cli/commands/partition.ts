import type { Command } from 'commander';
import { namedDesign } from '../../engine/formats/test-file';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { loadCircuit } from '../files';
import { circuitCommand } from '../options';
import { print, type Row } from '../output';
import { withPool } from '../running';

export function addPartition(program: Command): void {
  withDesignOptions(circuitCommand(program, 'partition', 'choose clock groups and scan flip-flops')).action(
    (file: string, options: DesignOptions & { json?: boolean }) =>
      withPool(1, async (pool) => {
        const design = await chooseDesign(pool, loadCircuit(file), options);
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
        print(options, { ...named, shapes }, [
          ['', 'size', 'cycles', 'longest chain', 'flip-flops'],
          ...rows,
        ]);
      }),
  );
}
