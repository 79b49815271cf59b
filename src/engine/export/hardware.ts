// The testable circuit as a file, and a Verilog test bench that applies a test to it and checks every response.

import { canReset, type Design } from '../circuit/design';
import { valuesToText, type Step } from '../circuit/steps';
import { insertTestHardware, modeInputCount, modeValues } from '../dft/insertion';
import { writeCircuit } from '../formats/writing';
import { writeVerilog, type VerilogModule } from '../formats/netlists/verilog-writer';
import { LogicSimulator } from '../sim/logic';
import { range } from '../support/lists';

function testableModule(design: Design): VerilogModule {
  const { circuit, enables, clears } = insertTestHardware(design, 'enable');
  return writeVerilog(circuit, { enables, clears, startsAtZero: design.start !== 'unknown' });
}

/** Verilog has clock enables; the other formats get multiplexers. */
export function writeTestableCircuit(design: Design, fileName: string, exact = false): string {
  if (/\.s?v$/i.test(fileName)) return testableModule(design).text;
  return writeCircuit(
    insertTestHardware(design, 'multiplexer').circuit,
    fileName,
    design.start !== 'unknown',
    exact,
  );
}

const RESET_PULSE = `
      if (resets) begin
        #1 reset = 1;
        #1 reset = 0;
      end`;

/** Goes with writeTestableCircuit()'s Verilog. It prints PASS, or each mismatch and then FAIL. */
export function writeTestBench(design: Design, steps: readonly Step[]): string {
  const pinCount = design.circuit.inputCount + modeInputCount(design);
  const [outputCount, chainLength] = [design.circuit.outputs.length, design.scan.length];
  const bits = (vector: string, count: number): string[] =>
    range(count).map((index) => `${vector}[${index + 1}]`);
  const ports = [
    ...(design.circuit.flipFlopCount > 0 ? ['clock'] : []),
    ...bits('pins', pinCount),
    ...(chainLength > 0 ? ['scan_enable', 'scan_in'] : []),
    ...(canReset(design) ? ['reset'] : []),
    ...bits('outputs', outputCount),
    ...(chainLength > 0 ? ['scan_out'] : []),
  ];
  const literal = (values: string): string =>
    `${values.length + 1}'b0_${values.toLowerCase()}`.replace(/_$/, '');
  const ifResettable = (text: string): string => (canReset(design) ? text : '');
  const simulator = new LogicSimulator(design);
  const calls = steps.map((step) => {
    const observed = valuesToText(simulator.step(step));
    const values = [
      step.inputs + modeValues(design, step.clocks).join(''),
      step.scan ?? '',
      observed.slice(0, outputCount),
      observed.slice(outputCount),
    ];
    return `    apply(${ifResettable(`${Number(step.reset === true)}, `)}${values.map(literal).join(', ')});`;
  });
  return `// Self-checking test bench. Bit 0 of every vector is unused, so that none is ever empty.
module faultlens_test_bench;
  localparam PINS = ${pinCount}, OUTPUTS = ${outputCount}, CHAIN = ${chainLength};
  reg clock = 0, ${ifResettable('reset = 0, ')}scan_enable = 0, scan_in = 0;
  reg [0:PINS] pins = 0;
  reg [0:CHAIN] captured = {(CHAIN + 1){1'bx}};
  wire [0:OUTPUTS] outputs;
  wire scan_out;
  integer step = 0, cycles = 0, errors = 0, i;

  ${testableModule(design).name} dut(
    ${ports.join(',\n    ')}
  );

  task check(input actual, input expected);
    if (expected !== 1'bx && actual !== expected) begin
      errors = errors + 1;
      $display("step %0d, %s %0d: expected %b, got %b", step, scan_enable ? "scan position" : "output", i, expected, actual);
    end
  endtask

  task pulse;
    begin
      #1 clock = 1;
      #1 clock = 0;
      cycles = cycles + 1;
    end
  endtask

  // Shifts the last capture out while the next values go in.
  task shift(input [0:CHAIN] load);
    begin
      scan_enable = 1;
      for (i = CHAIN; i > 0; i = i - 1) begin
        scan_in = load[i];
        #1 check(scan_out, captured[i]);
        pulse;
      end
      scan_enable = 0;
    end
  endtask

  task apply(${ifResettable('input resets, ')}input [0:PINS] values, input [0:CHAIN] load, input [0:OUTPUTS] expected, input [0:CHAIN] capture);
    begin
      shift(load);${ifResettable(RESET_PULSE)}
      step = step + 1;
      pins = values;
      #1 for (i = 1; i <= OUTPUTS; i = i + 1) check(outputs[i], expected[i]);
      pulse;
      captured = capture;
    end
  endtask

  initial begin
${calls.join('\n')}
    shift(0);
    if (errors > 0) begin
      $display("FAIL: %0d mismatches", errors);
      $fatal;
    end
    $display("PASS: %0d steps, %0d tester cycles", step, cycles);
    $finish;
  end
endmodule
`;
}
