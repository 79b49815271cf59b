// A third-order recursive filter, with a shift for its one coefficient.
module filter #(parameter WIDTH = 8) (
  input clk, reset,
  input [WIDTH-1:0] sample,
  output reg [WIDTH-1:0] filtered
);
  reg [WIDTH-1:0] latest, w1, w2, w3;
  wire [WIDTH-1:0] w0 = latest + w2 - (w3 >> 1);

  always @(posedge clk) begin
    latest <= sample;
    w1 <= reset ? 0 : w0;
    w2 <= w1;
    w3 <= w2;
    filtered <= w1 + w3;
  end
endmodule
