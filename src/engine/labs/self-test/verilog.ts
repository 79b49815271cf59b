// The self-tested circuit as Verilog, and a test bench that only gives it clocks.

import { writeVerilog } from '../../formats/netlists/verilog-writer';
import { insertSelfTest } from './hardware';
import { hexText } from './notation';
import { cyclesFor, type Wiring } from './wiring';

export interface SelfTestVerilog {
  readonly circuit: string;
  /** It prints the signature, and then PASS or FAIL. */
  readonly testBench: string;
}

export function writeSelfTest(wiring: Wiring, golden: bigint): SelfTestVerilog {
  const { circuit, enables, misr } = insertSelfTest(wiring, golden);
  const { name, text } = writeVerilog(circuit, { enables });
  const [cycles, signature] = [cyclesFor(wiring, wiring.patterns), hexText(golden, misr.length)];
  const { inputCount, outputs } = wiring.circuit;
  const ports = [
    'clock',
    ...Array<string>(inputCount).fill('pin'),
    'self_test',
    ...Array.from(outputs, (_, index) => `outputs[${index}]`),
    ...['done', 'pass'],
  ];
  const heading = `// Give one clock with self_test at 0, and then ${cycles} with it at 1.
// test_done is then 1, and test_pass says whether the MISR holds ${signature}.
`;
  const testBench = `// The circuit tests itself: its own inputs stay X throughout.
module faultlens_self_test;
  reg clock = 0, self_test = 0, pin = 1'bx;
  wire [${outputs.length}:0] outputs;
  wire done, pass;
  wire [${misr.length - 1}:0] signature = {${misr
    .map((stage) => `dut.${stage}`)
    .reverse()
    .join(', ')}};
  reg [63:0] cycles = 0;

  ${name} dut(
    ${ports.join(',\n    ')}
  );

  task pulse;
    begin
      #1 clock = 1;
      #1 clock = 0;
    end
  endtask

  initial begin
    pulse;
    self_test = 1;
    #1 while (done === 1'b0 && cycles <= 64'd${cycles}) begin
      pulse;
      cycles = cycles + 1;
    end
    $display("signature 0x%h after %0d cycles", signature, cycles);
    if (pass !== 1'b1 || signature !== ${misr.length}'h${signature.slice(2)}) begin
      $display("FAIL: expected ${signature}");
      $fatal;
    end
    $display("PASS");
    $finish;
  end
endmodule
`;
  return { circuit: heading + text, testBench };
}
