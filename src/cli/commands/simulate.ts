import type { Command } from 'commander';
import { clocksName, stepValues, valuesToText } from '../../engine/circuit/steps';
import { differ, LogicSimulator } from '../../engine/sim/logic';
import { withDesignOptions, type DesignOptions } from '../design-options';
import { namedFault } from '../fault-options';
import { circuitCommand } from '../options';
import { print } from '../output';
import { loadTest, VECTORS_HELP } from '../vectors';

interface Options extends DesignOptions {
  readonly fault?: string;
}

export function addSimulate(program: Command): void {
  withDesignOptions(circuitCommand(program, 'simulate', 'give the outputs for some vectors'))
    .argument('<vectors>', VECTORS_HELP)
    .option('--fault <fault>', 'simulate the circuit with this fault, such as "G8 /0"')
    .action(async (file: string, vectors: string, options: Options) => {
      const { design, steps } = await loadTest(file, vectors, options);
      const { circuit } = design;
      const fault = options.fault === undefined ? null : namedFault(file, circuit, options.fault);
      const responsesOf = (simulator: LogicSimulator): Uint8Array[] =>
        steps.map((step) => simulator.step(step));
      const good = responsesOf(new LogicSimulator(design));
      const seen = fault === null ? good : responsesOf(new LogicSimulator(design, fault));
      const outputs = seen.map((values) => valuesToText(values.subarray(0, circuit.outputs.length)));
      const captured = seen.map((values) => valuesToText(values.subarray(circuit.outputs.length)));
      const detects = good.map((values, step) => values.some((value, at) => differ(value, seen[step][at])));

      const [hasScan, hasFault] = [design.scan.length > 0, fault !== null];
      const columns: [isShown: boolean, title: string, cell: (step: number) => string | number][] = [
        [true, 'step', (step) => step + 1],
        [true, 'vector', (step) => stepValues(steps[step])],
        [design.groups.length > 1, 'clocks', (step) => clocksName(design, steps[step].clocks)],
        [true, 'outputs', (step) => outputs[step]],
        [hasScan, 'captured', (step) => captured[step]],
        [hasFault, 'without the fault', (step) => valuesToText(good[step])],
        [hasFault, '', (step) => (detects[step] ? 'detected' : '')],
      ];
      const shown = columns.filter(([isShown]) => isShown);
      print(options, { outputs, ...(hasScan && { captured }), ...(hasFault && { detects }) }, [
        shown.map(([, title]) => title),
        ...steps.map((_, step) => shown.map(([, , cell]) => cell(step))),
      ]);
    });
}
