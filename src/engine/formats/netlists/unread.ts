// Formats that are recognised but not read, each with a way to one that is.

import { refusal, type Reading } from '../../circuit/problems';

const refusing = (message: string) => (): Reading<never> => refusal(1, message);

export const UNREAD = {
  vhdl: refusing(
    'this is VHDL; turn it into Verilog first, as with "ghdl --synth --out=verilog FILE -e ENTITY > out.v"',
  ),
  edif: refusing(
    'this is EDIF; have the tool that wrote it write Verilog instead, as "write_verilog" does in most',
  ),
  pla: refusing(
    'this is a PLA; turn it into BLIF first, as with ABC: abc -c "read_pla FILE; write_blif out.blif"',
  ),
  vcd: refusing('this is a VCD waveform, which is only written; bring the test as JSON, CSV or STIL'),
  liberty: refusing(
    'this is a cell library and not a netlist; open it with the netlist that uses it, or give it with --cells',
  ),
};
