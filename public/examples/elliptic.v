// A fifth-order elliptic low-pass filter, as a lattice of wave adaptors, scheduled on one adder-subtractor and one
// multiplier. An adaptor with the coefficient g takes two waves a and b, and four phases: t = b - a, t = g * t, and
// two sums. A sample takes six slots of four phases.
//
//   slot  g        a    b    phase 2       phase 3
//   0      9/16    x    s0   u = s0 + t    s0 = x + t
//   1      9/16    s3   s4   v = s4 + t    s4 = s3 + t
//   2    -15/16    u    v    v = v + t     s3 = u + t
//   3     11/16    s1   s2   u = s2 + t    s2 = s1 + t
//   4    -10/16    x    u    u = u + t     s1 = x + t
//   5     t = u in phase 0   y = v + t     x = sample
module elliptic #(parameter WIDTH = 8) (
  input clk, reset,
  input [WIDTH-1:0] sample,
  output reg [WIDTH-1:0] y
);
  reg [WIDTH-1:0] x, t, u, v, s0, s1, s2, s3, s4;
  reg [2:0] slot;
  reg [1:0] phase;

  wire last = slot == 3'd5;
  wire [WIDTH-1:0] a = slot[2] ? x : slot[1] ? (slot[0] ? s1 : u) : (slot[0] ? s3 : x);
  wire [WIDTH-1:0] b = slot[2] ? (last & phase[1] ? v : u) : slot[1] ? (slot[0] ? s2 : v) : (slot[0] ? s4 : s0);
  wire [WIDTH-1:0] left = phase == 2'd3 ? a : b;
  wire [WIDTH-1:0] right = phase[1] ? t : last ? 1'b0 : -a;
  wire [WIDTH-1:0] sum = left + right;
  wire signed [4:0] g = slot[2] ? -5'sd10 : slot[1] ? (slot[0] ? 5'sd11 : -5'sd15) : 5'sd9;
  wire signed [WIDTH+3:0] product = $signed(t) * g;

  always @(posedge clk) begin
    phase <= reset ? 2'd0 : phase + 2'd1;
    if (reset) slot <= 3'd0;
    else if (phase == 2'd3) slot <= last ? 3'd0 : slot + 3'd1;
    if (phase == 2'd0 | phase == 2'd1 & !last) t <= phase[0] ? product[WIDTH+3:4] : sum;
    if (phase == 2'd2) begin
      if (slot == 3'd0 | slot == 3'd3 | slot == 3'd4) u <= sum;
      if (slot == 3'd1 | slot == 3'd2) v <= sum;
      if (last) y <= sum;
    end
    if (phase == 2'd3) begin
      if (slot == 3'd0) s0 <= sum;
      if (slot == 3'd1) s4 <= sum;
      if (slot == 3'd2) s3 <= sum;
      if (slot == 3'd3) s2 <= sum;
      if (slot == 3'd4) s1 <= sum;
      if (last) x <= sample;
    end
  end
endmodule
