// A test in any format. Responses and waveforms need the simulator, which the formats' own folder may not import.

import { flipFlopNet } from '../circuit/circuit';
import { canReset } from '../circuit/design';
import { isClocked, valuesToText } from '../circuit/steps';
import { insertTestHardware, modeInputCount, modeValues } from '../dft/insertion';
import { TEST_EXTENSIONS, writeTest } from '../formats/tests';
import { RESET_PIN } from '../formats/tests/stil/pins';
import { writeStil, type TestHardware } from '../formats/tests/stil/writer';
import type { Test } from '../formats/tests/test';
import { writeVcd } from '../formats/tests/vcd';
import { writeWaveDrom } from '../formats/tests/wavedrom';
import { LogicSimulator } from '../sim/logic';
import { range } from '../support/lists';
import { freeName } from '../support/words';

type Moment = [pulsed: string, reset: string, values: string];

/** What a waveform shows of the good machine: its clocks, any reset, and the nets of each kind. */
function waveformsOf({ design, steps }: Test): {
  clocks: string[];
  resets: string[];
  nets: Record<string, number[]>;
  moments: Moment[];
} {
  const { circuit } = design;
  const nets = {
    inputs: range(circuit.inputCount),
    outputs: [...circuit.outputs],
    flip_flops: range(circuit.flipFlopCount).map((flipFlop) => flipFlopNet(circuit, flipFlop)),
  };
  const groups = range(circuit.flipFlopCount > 0 ? Math.max(1, design.groups.length) : 0);
  const [shown, simulator] = [Object.values(nets).flat(), new LogicSimulator(design)];
  const resets = canReset(design) ? [RESET_PIN] : [];
  const moments = steps.map((step): Moment => {
    simulator.step(step);
    return [
      groups.map((group) => Number(isClocked(group, step.clocks))).join(''),
      resets.map(() => Number(step.reset === true)).join(''),
      valuesToText(shown.map((net) => simulator.values[net])),
    ];
  });
  return { clocks: groups.map((group) => `clock${group + 1}`), resets, nets, moments };
}

/** A step takes two moments: any reset is high while its values settle, and then its clocks rise. */
function exportVcd(test: Test): string {
  const [{ circuit }, { clocks, resets, nets, moments }] = [test.design, waveformsOf(test)];
  const scopes = Object.entries(nets).map(
    ([scope, own]) => [scope, own.map((net) => circuit.names[net])] as const,
  );
  const halves = moments.flatMap(([pulsed, reset, values]) => [
    '0'.repeat(pulsed.length) + reset + values,
    pulsed + '0'.repeat(reset.length) + values,
  ]);
  return writeVcd(circuit.name, { clocks, resets, ...Object.fromEntries(scopes) }, halves);
}

function exportWaveDrom(test: Test): string {
  const [{ names }, { clocks, resets, nets, moments }] = [test.design.circuit, waveformsOf(test)];
  let column = 0;
  const lane = (net: number, at = column++): [string, string] => [
    names[net],
    moments.map(([, , values]) => values[at]).join(''),
  ];
  return writeWaveDrom({
    clocks: clocks.map((name, at) => [name, moments.map(([pulsed]) => 'ln'[Number(pulsed[at])]).join('')]),
    resets: resets.map((name) => [name, moments.map(([, reset]) => reset).join('')]),
    ...Object.fromEntries(
      Object.entries(nets).map(([kind, own]) => [kind.replace('_', '-'), own.map((net) => lane(net))]),
    ),
  });
}

/** The netlist's own chains if they are the design; or else the pins of the testable circuit that we write. */
function hardwareOf({ design }: Test): TestHardware {
  const { circuit, scan } = design;
  const own = new Set(circuit.scan?.chains.flatMap(({ flipFlops }) => flipFlops));
  const modeCount = modeInputCount(design);
  const ourClock =
    circuit.flipFlopCount > 0
      ? { name: freeName('CK', new Set(circuit.names)), isFalling: false }
      : undefined;
  const plain = { chains: [], enables: new Map(), resets: new Map(), modePins: [], modeValues: () => '' };
  const isOwnScan = own.size === scan.length && scan.every((flipFlop) => own.has(flipFlop));
  if (modeCount === 0 && isOwnScan && !canReset(design))
    return { ...plain, ...circuit.scan, clock: circuit.clock ?? ourClock };
  const { names, inputCount, outputs } = insertTestHardware(design, 'enable').circuit;
  const added = names.slice(circuit.inputCount, inputCount);
  const [enable, input] = added.slice(modeCount);
  const chain = {
    input,
    output: names[outputs[outputs.length - 1]],
    flipFlops: scan,
    inverted: range(scan.length + 1).map(() => false),
  };
  return {
    ...{ ...plain, clock: ourClock, modePins: added.slice(0, modeCount) },
    modeValues: (clocks) => modeValues(design, clocks).join(''),
    ...(canReset(design) && { resetPin: added.at(-1) }),
    ...(scan.length > 0 && { chains: [chain], enables: new Map([[enable, 1]]) }),
  };
}

function exportStil(test: Test): string {
  const simulator = new LogicSimulator(test.design);
  return writeStil(
    test,
    test.steps.map((step) => valuesToText(simulator.step(step))),
    hardwareOf(test),
  );
}

const EXPORTERS: Readonly<Record<string, (test: Test) => string>> = {
  '.vcd': exportVcd,
  '.stil': exportStil,
  '.wave.json': exportWaveDrom,
  '.wavedrom': exportWaveDrom,
};

export const EXPORTED_TEST_EXTENSIONS = [...TEST_EXTENSIONS, ...Object.keys(EXPORTERS)];

/** The extension picks the format, as in writeTest(). */
export function exportTest(test: Test, fileName: string): string {
  const extension = Object.keys(EXPORTERS).find((each) => fileName.toLowerCase().endsWith(each));
  return extension ? EXPORTERS[extension](test) : writeTest(test, fileName);
}
