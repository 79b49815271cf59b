import { once } from 'node:events';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SELF_TEST_JOBS } from '../../../workers/work/self-test-jobs';
import type { Pool } from '../../../workers/runtime/pool';
import type { Circuit } from '../../engine/circuit/circuit';
import { fullScan, isCombinational, type Design } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { quoted } from '../../engine/circuit/problems';
import { POINT_KINDS, takesPlaceOf } from '../../engine/circuit/test-point';
import { namedDesign } from '../../engine/formats/documents/named-design';
import {
  MOST_CHAINS,
  MOST_PATTERNS,
  MOST_POINTS,
  USUAL_SELF_TEST,
  usualSeed,
  type NamedPoint,
  type RegisterSetup,
  type SelfTestSetup,
} from '../../engine/formats/documents/self-test-setup';
import {
  kindOf,
  obstacleTo,
  periodOf,
  pointsOf,
  studySelfTest,
  wire,
  writeSelfTest,
} from '../../engine/labs/self-test';
import type { Aliasing } from '../../engine/labs/self-test/aliasing';
import { hexText, polynomialText, readPolynomial, readSeed } from '../../engine/labs/self-test/notation';
import { stepsOf } from '../../engine/labs/self-test/patterns';
import type { FoundPoints } from '../../engine/labs/self-test/point-search';
import type { Listed } from '../../engine/labs/self-test/running';
import { cyclesFor, type Wiring } from '../../engine/labs/self-test/wiring';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { counted, percent } from '../../engine/support/words';
import { chooseDesign, withDesignOptions, type DesignOptions } from '../design-options';
import { listedFaults, saveUndetected, withFaultOptions, type FaultOptions } from '../fault-options';
import { BadInput, saveFile } from '../files';
import { circuitCommand, wholeNumber } from '../options';
import { print, type Row } from '../output';
import { runJob, withPool } from '../running';
import { loadCircuit } from '../sources';

interface Options extends DesignOptions, FaultOptions {
  readonly patterns: number;
  readonly chains: number;
  readonly lfsr?: number[];
  readonly misr?: number[];
  readonly feedback: RegisterSetup['feedback'];
  readonly misrFeedback?: RegisterSetup['feedback'];
  readonly seed?: string;
  readonly point?: NamedPoint[];
  readonly testPoints?: number;
  readonly prove?: boolean;
  readonly out?: string;
  readonly testBench?: string;
}

const FEEDBACKS = ['internal', 'external'];

function polynomial(text: string): number[] {
  const parsed = readPolynomial(text);
  if (parsed.flaw === undefined) return parsed.value;
  throw new InvalidArgumentError(`${parsed.flaw[0].toUpperCase()}${parsed.flaw.slice(1)}.`);
}

function morePoints(text: string, earlier: NamedPoint[] = []): NamedPoint[] {
  const kind = POINT_KINDS.find((each) => text.startsWith(`${each}:`));
  if (!kind) throw new InvalidArgumentError('Give observe:NET, force-0:NET or force-1:NET.');
  const point = { net: text.slice(kind.length + 1), kind };
  if (earlier.some((other) => takesPlaceOf(point, other)))
    throw new InvalidArgumentError('A net takes one control point and one observation point.');
  return [...earlier, point];
}

export function addBist(program: Command): void {
  withFaultOptions(withDesignOptions(circuitCommand(program, 'bist', 'run a built-in self-test')))
    .option(
      '--patterns <n>',
      'the length of the test',
      wholeNumber(1, MOST_PATTERNS),
      USUAL_SELF_TEST.patterns,
    )
    .option('--test-points <n>', 'find at most this many test points', wholeNumber(0, MOST_POINTS))
    .addOption(
      new Option('--point <kind:net>', 'a test point of your own: observe, force-0 or force-1; may repeat')
        .argParser(morePoints)
        .conflicts('testPoints'),
    )
    .option('--lfsr <polynomial>', '"x^4+x+1", or a degree for a primitive one (default: 32)', polynomial)
    .option('--misr <polynomial>', 'the same for the MISR', polynomial)
    .addOption(new Option('--feedback <xor>', 'of both registers').choices(FEEDBACKS).default('internal'))
    .addOption(new Option('--misr-feedback <xor>', 'where the MISR’s differs').choices(FEEDBACKS))
    .option('--seed <state>', 'the LFSR’s first state, such as 9, 0b1001 or 0x9')
    .option('--chains <n>', 'the most scan chains', wholeNumber(1, MOST_CHAINS), USUAL_SELF_TEST.chains)
    .option('--prove', 'find out which of the missed faults are untestable; --test-points does so too')
    .option('--out <file>', 'write the circuit with its self-test, as Verilog')
    .option('--test-bench <file>', 'write a test bench that runs it and checks the signature')
    .action((file: string, options: Options, command: Command) => {
      const given = setupOf(options, command);
      return withPool(
        options.workers,
        async (pool) => {
          const circuit = await loadCircuit(file, options);
          if (!isCombinational((await chooseDesign(pool, circuit, options)).design))
            command.error('error: a self-test needs every flip-flop in a scan chain; add --scan full');
          refuseUnfit(file, circuit, given);
          await runSelfTest(pool, fullScan(circuit), given, options);
        },
        0,
      );
    });
}

function setupOf(options: Options, command: Command): SelfTestSetup {
  const { patterns, chains, feedback, misrFeedback = feedback, point: points = [] } = options;
  const { lfsr = USUAL_SELF_TEST.lfsr.exponents, misr = USUAL_SELF_TEST.misr.exponents } = options;
  const seed = readSeed(options.seed ?? usualSeed(lfsr[0]), lfsr[0]);
  if (seed.flaw !== undefined)
    command.error(`error: the seed ${quoted(options.seed ?? '')} is invalid: ${seed.flaw}`);
  return {
    ...{ patterns, chains, points, seed: seed.value },
    ...{ lfsr: { exponents: lfsr, feedback }, misr: { exponents: misr, feedback: misrFeedback } },
  };
}

function refuseUnfit(file: string, circuit: Circuit, { points }: SelfTestSetup): void {
  const lost = points.find(({ net }) => !circuit.names.includes(net));
  if (lost) throw new BadInput(`${file}:1: there is no net ${quoted(lost.net)} for a test point`);
  const obstacle = obstacleTo(circuit, pointsOf(circuit, points));
  if (obstacle) throw new BadInput(`${file}:${obstacle.line}: ${obstacle.cause}`);
}

async function withPoints(
  pool: Pool,
  design: Design,
  setup: SelfTestSetup,
  listed: Listed,
  { testPoints, prove }: Options,
): Promise<{ setup: SelfTestSetup; untestable?: readonly Fault[] }> {
  if (testPoints === undefined) {
    if (!prove) return { setup };
    const proving = runJob<never, Fault[]>(pool, String, (context) =>
      SELF_TEST_JOBS.untestableMisses(design, context, setup, listed),
    );
    return { setup, untestable: await proving };
  }
  const { points, untestable } = await runJob(
    pool,
    (found: FoundPoints) => `${counted(found.points.length, 'test point')}, ${found.missed} faults left`,
    (context) => SELF_TEST_JOBS.testPoints(design, context, setup, listed, testPoints),
  );
  const named = points.map(({ net, kind }) => ({ net: design.circuit.names[net], kind }));
  return { setup: { ...setup, points: named }, untestable };
}

async function runSelfTest(
  pool: Pool,
  design: Design,
  given: SelfTestSetup,
  options: Options,
): Promise<void> {
  const { circuit } = design;
  const listed = await listedFaults(circuit, options);
  const { setup, untestable } = await withPoints(pool, design, given, listed, options);
  const wiring = wire(circuit, setup);
  const { faults, detectedAt, detected, predicted, signature, cost, chains, shifts, repeatsAfter } =
    studySelfTest(wiring, listed);
  if (repeatsAfter < setup.patterns) console.error(`warning: the patterns repeat after ${repeatsAfter}`);
  const { aliased, checked } = await runJob(
    pool,
    (soFar: Aliasing) => `Signatures of ${soFar.checked} of ${soFar.detected} faults`,
    (context) => SELF_TEST_JOBS.aliasing(design, context, setup, listed, false),
  );

  const { out, testBench } = options;
  if (out) saveFile(out, () => writeSelfTest(wiring, signature).circuit);
  if (testBench) saveFile(testBench, () => writeSelfTest(wiring, signature).testBench);
  saveUndetected(circuit, { faults, detectedAt, steps: [], proofs: new Map() }, options);

  const proved = new Set(untestable);
  const testable = faults.length - proved.size;
  const detectedTestable = faults.filter(
    (fault, at) => detectedAt[at] !== UNDETECTED && !proved.has(fault),
  ).length;
  const [lfsr, misr] = [wiring.lfsr, wiring.misr].map((register) => ({
    polynomial: polynomialText([register.degree, ...register.taps]),
    feedback: register.isInternal ? 'internal' : 'external',
    kind: kindOf(register),
  }));
  const report = {
    ...namedDesign(design),
    ...{ faults: faults.length, detected, aliased: aliased.length, signaturesChecked: checked },
    ...(untestable && { untestable: proved.size, detectedTestable }),
    predicted: Math.round(predicted[predicted.length - 1][1]),
    expectedAliased: detected / 2 ** wiring.misr.degree,
    aliasedFaults: aliased.map((place) => faultName(circuit, faults[place])),
    signature: hexText(signature, wiring.misr.degree),
    lfsr: { ...lfsr, seed: setup.seed, period: String(periodOf(wiring.lfsr, wiring.seed)) },
    ...{ misr, testPoints: setup.points, patterns: setup.patterns, chains, chainLength: shifts },
    testerCycles: cyclesFor(wiring, setup.patterns),
    ...{ addedGates: cost.gates, addedFlipFlops: cost.flipFlops, addedPins: cost.pins },
  };
  if (options.json) return printWithSteps(report, wiring);
  const ofTestable: Row[] = [
    ['untestable without test points', proved.size],
    ['detected of the others', `${detectedTestable} (${percent(detectedTestable, testable)})`],
  ];
  print(options, report, [
    ['LFSR', `${lfsr.polynomial}, ${lfsr.feedback} XOR, ${lfsr.kind}`],
    ['seed', `${setup.seed}, period ${report.lfsr.period}`],
    ['MISR', `${misr.polynomial}, ${misr.feedback} XOR, ${misr.kind}`],
    [
      'scan chains',
      chains > 0 ? `${chains}, of up to ${counted(shifts, 'cell')}` : 'none: a pattern at each clock',
    ],
    ['test points', setup.points.length],
    ...setup.points.map(({ net, kind }) => [`  ${kind}`, net]),
    ['patterns', setup.patterns],
    ['tester cycles', report.testerCycles],
    [
      'added',
      `${counted(cost.gates, 'gate')}, ${counted(cost.flipFlops, 'flip-flop')}, ${counted(cost.pins, 'pin')}`,
    ],
    ['faults', faults.length],
    ['detected', `${detected} (${percent(detected, faults.length)}); COP predicts ${report.predicted}`],
    ...(untestable ? ofTestable : []),
    [
      'aliased',
      `${aliased.length}; 2^-${wiring.misr.degree} predicts ${report.expectedAliased.toPrecision(2)}`,
    ],
    ['signature', report.signature],
  ]);
}

/** A long test does not fit into one string. */
async function printWithSteps(report: object, wiring: Wiring): Promise<void> {
  let [text, separator] = [`${JSON.stringify(report).slice(0, -1)},"steps":[`, ''];
  for (const step of stepsOf(wiring)) {
    [text, separator] = [text + separator + JSON.stringify(step), ','];
    if (text.length < 2 ** 20) continue;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    text = '';
  }
  console.log(`${text}]}`);
}
