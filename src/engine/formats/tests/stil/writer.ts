// Writes a test as STIL (IEEE 1450), in the layout that test generators use.
//
//   const text = writeStil(test, responses, hardware);

import { flipFlopNet } from '../../../circuit/circuit';
import type { BuiltInScan, ScanChain } from '../../../circuit/origin';
import type { Clocks, Step } from '../../../circuit/steps';
import type { Test } from '../test';
import { flipped, stilNames } from './pins';

/** The pins of the netlist that the test is for, beyond the circuit's own. */
export interface TestHardware extends BuiltInScan {
  readonly clock?: { readonly name: string; readonly isFalling: boolean };
  /** Pulsed early in the cycle of a step that begins with a reset. */
  readonly resetPin?: string;
  readonly modePins: readonly string[];
  readonly modeValues: (clocks: Clocks) => string;
}

const named = (name: string): string => `"${name.replace(/["'\s]/g, '_')}"`;
const group = (name: string, signals: readonly string[]): string[] =>
  signals.length > 0 ? [`  "${name}" = '${signals.map(named).join(' + ')}';`] : [];
const driven = (values: string): string => values.replaceAll('X', 'N');
const expected = (values: string): string => values.replaceAll('0', 'L').replaceAll('1', 'H');
const block = (heading: string, lines: readonly string[]): string =>
  lines.length > 0 ? `${heading} {\n${lines.join('\n')}\n}\n\n` : '';

/** `responses` has, for each step, the outputs and then what the scan flip-flops capture. */
export function writeStil(
  { design, steps }: Test,
  responses: readonly string[],
  hardware: TestHardware,
): string {
  const { clock, chains, enables, resets, modePins } = hardware;
  const { nets, inputs, outputs } = stilNames(design.circuit);
  const [scanIns, scanOuts] = [chains.map(({ input }) => input), chains.map(({ output }) => output)];
  const resetPins = hardware.resetPin === undefined ? [] : [hardware.resetPin];
  const [clocks, forced] = [clock ? [clock.name] : [], [...inputs, ...modePins, ...resetPins]];
  const forcedValues = ({ inputs, clocks, reset }: Step): string =>
    driven(inputs + hardware.modeValues(clocks)) + (reset ? 'P' : '0').repeat(resetPins.length);
  const levels = [...new Set([...forced, ...enables.keys(), ...scanIns])];
  const compared = [...new Set([...outputs, ...scanOuts])];
  const set = (values: Iterable<readonly [string, number | string]>): string =>
    Array.from(values, ([name, value]) => `${named(name)}=${value}; `).join('');
  const [rest, active] = clock?.isFalling ? 'UD' : 'DU';
  const [idle, pulse] = [Number(clock?.isFalling ?? 0), 'P'].map((value) =>
    set(clocks.map((name) => [name, value])),
  );
  const capturing = set(Array.from(enables, ([name, level]) => [name, level ^ 1]));
  const start = `    W "cycle";\n    C { ${idle}${levels.length > 0 ? `"_levels"=\\r${levels.length} 0; ` : ''}"_out"=\\r${compared.length} X; `;

  const places = new Map(design.scan.map((flipFlop, place) => [flipFlop, place]));
  const shifted = ({ flipFlops, inverted }: ScanChain, values: string, isOut: boolean): string =>
    flipFlops
      .map((flipFlop, at) =>
        flipped(values[places.get(flipFlop) ?? 0], inverted[at] !== (isOut && inverted[flipFlops.length])),
      )
      .reverse()
      .join('');
  const loadUnload = (step: number): string[] => {
    const data = chains.flatMap((chain): [string, string][] => [
      ...(step > 0
        ? [
            [chain.output, expected(shifted(chain, responses[step - 1].slice(outputs.length), true))] as [
              string,
              string,
            ],
          ]
        : []),
      ...(step < steps.length
        ? [[chain.input, driven(shifted(chain, steps[step].scan ?? '', false))] as [string, string]]
        : []),
    ]);
    return data.length > 0 ? [`  Call "load_unload" { ${set(data)}}`] : [];
  };
  const patterns = steps.flatMap((step, index) => [
    `  "step ${index + 1}":`,
    ...loadUnload(index),
    `  Call "capture" { ${forced.length > 0 ? `"_pi"=${forcedValues(step)}; ` : ''}"_po"=${expected(responses[index].slice(0, outputs.length))}; }`,
  ]);

  const chainLines = ({ input, output, flipFlops, inverted }: ScanChain, index: number): string => {
    const turn = (at: number): string => (inverted[at] !== (inverted[at - 1] ?? false) ? '! ' : '');
    const cells = flipFlops.map(
      (flipFlop, at) => `${turn(at)}${named(nets[flipFlopNet(design.circuit, flipFlop)])} `,
    );
    return `  ScanChain "chain${index + 1}" {
    ScanLength ${flipFlops.length}; ScanIn ${named(input)}; ScanOut ${named(output)}; ScanInversion ${Number(inverted[flipFlops.length])};
    ScanCells ${cells.join('')}${turn(flipFlops.length)};${clocks.map((name) => `\n    ScanMasterClock ${named(name)};`).join('')}
  }`;
  };
  const [ins, outs] = [new Set(scanIns), new Set(scanOuts)];
  return [
    'STIL 1.0;\n\n',
    block('Signals', [
      ...[...new Set([...clocks, ...levels])].map(
        (name) => `  ${named(name)} In${ins.has(name) ? ' { ScanIn; }' : ';'}`,
      ),
      ...compared.map((name) => `  ${named(name)} Out${outs.has(name) ? ' { ScanOut; }' : ';'}`),
    ]),
    block('SignalGroups', [
      ...[
        ...group('_pi', forced),
        ...group('_po', outputs),
        ...group('_si', scanIns),
        ...group('_so', scanOuts),
      ],
      ...[...group('_levels', levels), ...group('_out', compared)],
    ]),
    block('Timing', [
      `  WaveformTable "cycle" {\n    Period '100ns';\n    Waveforms {`,
      ...(levels.length > 0 ? [`      "_levels" { 01N { '0ns' D/U/N; } }`] : []),
      ...resetPins.map((name) => `      ${named(name)} { P { '0ns' D; '10ns' U; '20ns' D; } }`),
      ...clocks.map(
        (name) =>
          `      ${named(name)} { 01 { '0ns' D/U; } P { '0ns' ${rest}; '50ns' ${active}; '75ns' ${rest}; } }`,
      ),
      `      "_out" { LHX { '0ns' X; '40ns' L/H/X; } }\n    }\n  }`,
    ]),
    block('ScanStructures', chains.map(chainLines)),
    'PatternBurst "burst" { PatList { "test"; } }\nPatternExec { PatternBurst "burst"; }\n\n',
    block('Procedures', [
      ...(chains.length > 0
        ? [
            `  "load_unload" {\n${start}}\n    C { ${set([...enables, ...resets])}}\n    Shift { V { "_si"=\\r${chains.length} #; "_so"=\\r${chains.length} #; ${pulse}} }\n  }`,
          ]
        : []),
      `  "capture" {\n${start}}\n    V { ${capturing}${forced.length > 0 ? `"_pi"=\\r${forced.length} #; ` : ''}"_po"=\\r${outputs.length} #; ${pulse}}\n  }`,
    ]),
    block('Pattern "test"', [
      '  W "cycle";',
      ...patterns,
      ...(steps.length > 0 ? loadUnload(steps.length) : []),
    ]).trimEnd(),
    '\n',
  ].join('');
}
