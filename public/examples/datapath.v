// Five registers around one adder-subtractor. A controller outside drives the selects and the enables.
module datapath #(parameter WIDTH = 8) (
  input clk,
  input [WIDTH-1:0] din,
  input load_a, load_b, load_total, subtract, restart,
  output reg [WIDTH-1:0] dout,
  output reg larger
);
  reg [WIDTH-1:0] a, b, total;
  wire [WIDTH-1:0] result = subtract ? a - b : a + b;

  always @(posedge clk) begin
    if (load_a) a <= din;
    if (load_b) b <= din;
    if (load_total) total <= total + result;
    dout <= restart ? a : total;
    larger <= total > b;
  end
endmodule
