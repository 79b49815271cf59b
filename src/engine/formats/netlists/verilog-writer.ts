// Structural Verilog-2001: gate primitives, and a register for each flip-flop on the rising edge of one clock.
//
//   const { text } = writeVerilog(circuit);

import { dataNet, faninOf, firstGate, flipFlopNet, type Circuit } from '../../circuit/circuit';
import { Gate, GATE_NAMES, isLogic } from '../../circuit/gates';
import { range } from '../../support/lists';
import { freeName } from '../../support/words';

export interface VerilogOptions {
  /** For each flip-flop, the net that enables its clock, or −1. */
  readonly enables?: readonly number[];
  /** For each flip-flop, the net that clears it asynchronously, or −1. */
  readonly clears?: readonly number[];
  readonly startsAtZero?: boolean;
}

export interface VerilogModule {
  /** Its ports are the clock if it has flip-flops, the inputs and the outputs, in that order. */
  readonly name: string;
  readonly text: string;
}

const KEYWORDS = new Set(
  `always and assign automatic begin bit bool buf bufif0 bufif1 byte case casex casez cell cmos config deassign default
  defparam design disable do edge else end endcase endconfig endfunction endgenerate endmodule endprimitive endspecify
  endtable endtask event final for force forever fork function generate genvar highz0 highz1 if ifnone incdir include
  initial inout input instance int integer join large liblist library localparam logic macromodule medium module nand
  negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown
  pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0
  rtranif1 scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task time tran
  tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wone
  wor wreal xnor xor`.split(/\s+/),
);

/** Gives each name its own identifier. */
function identifiers(): (name: string) => string {
  const used = new Set<string>();
  return (name) => {
    // Anything else could end the identifier, or start a comment or a macro.
    const printable = name.replace(
      /[^\w$.[\]:<>+=@/-]|\/(?=\/)/gu,
      (character) => `_u${character.codePointAt(0)?.toString(16)}_`,
    );
    const unique = freeName(printable, used);
    used.add(unique);
    return /^[a-z_][\w$]*$/i.test(unique) && !KEYWORDS.has(unique) ? unique : `\\${unique} `;
  };
}

export function writeVerilog(
  circuit: Circuit,
  { enables = [], clears = [], startsAtZero = false }: VerilogOptions = {},
): VerilogModule {
  const identifierFor = identifiers();
  const nets = circuit.names.map(identifierFor);
  const clock = identifierFor('CK');
  const name = identifiers()(circuit.name);
  // A port has one direction, so an input that is also an output needs a second name.
  const outputs = Array.from(circuit.outputs, (net) =>
    net < circuit.inputCount ? identifierFor(`${circuit.names[net]}_out`) : nets[net],
  );
  const inputs = [...(circuit.flipFlopCount > 0 ? [clock] : []), ...nets.slice(0, circuit.inputCount)];

  const lines = [`module ${name}(`, [...inputs, ...outputs].map((port) => `  ${port}`).join(',\n'), ');'];
  const add = (statement: string): void => void lines.push(`  ${statement};`);
  for (const input of inputs) add(`input ${input}`);
  for (const output of outputs) add(`output ${output}`);
  for (let net = circuit.inputCount; net < circuit.netCount; net++) {
    add(net < firstGate(circuit) ? `reg ${nets[net]}${startsAtZero ? " = 1'b0" : ''}` : `wire ${nets[net]}`);
  }
  lines.push('');
  for (let net = firstGate(circuit); net < circuit.netCount; net++) {
    const type = circuit.types[net];
    const primitive = type === Gate.Buffer ? 'buf' : GATE_NAMES[type].toLowerCase();
    if (isLogic(type))
      add(`${primitive} (${[net, ...faninOf(circuit, net)].map((each) => nets[each]).join(', ')})`);
    else add(`assign ${nets[net]} = 1'b${type === Gate.Undriven ? 'x' : Number(type === Gate.One)}`);
  }
  circuit.outputs.forEach(
    (net, index) => net < circuit.inputCount && add(`buf (${outputs[index]}, ${nets[net]})`),
  );
  for (const flipFlop of range(circuit.flipFlopCount)) {
    const condition = (enables[flipFlop] ?? -1) >= 0 ? `if (${nets[enables[flipFlop]]}) ` : '';
    const [own, clear] = [nets[flipFlopNet(circuit, flipFlop)], nets[clears[flipFlop] ?? -1]];
    const capture = `${condition}${own} <= ${nets[dataNet(circuit, flipFlop)]}`;
    if (!clear) add(`always @(posedge ${clock}) ${capture}`);
    else add(`always @(posedge ${clock} or posedge ${clear}) if (${clear}) ${own} <= 1'b0; else ${capture}`);
  }
  return { name, text: `${lines.join('\n')}\nendmodule\n` };
}
