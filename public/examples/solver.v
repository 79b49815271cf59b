// Euler's method for y'' + 3xy' + 3y = 0, with u = y', scheduled on one multiplier and one adder-subtractor.
// In cycle 0 it loads values from din and waits for start. Then it repeats six cycles until x reaches the limit.
//
//   cycle  multiplier    adder-subtractor
//   1      p = y * dx
//   2      p = u * dx    q = 0 + p
//   3      p = p * x     y = y + p
//   4                    q = q + p
//   5      p = q * 3     x = x + dx
//   6                    u = u - p
module solver #(parameter WIDTH = 8) (
  input clk, reset, start,
  input [WIDTH-1:0] din,
  input load_x, load_y, load_u, load_dx, load_limit,
  output reg [WIDTH-1:0] y
);
  reg [WIDTH-1:0] x, u, dx, limit, p, q;
  reg [2:0] cycle;

  wire [WIDTH-1:0] multiplicand = cycle[2] ? q : cycle[1] ? (cycle[0] ? p : u) : y;
  wire [WIDTH-1:0] multiplier = cycle[2] ? 2'd3 : cycle == 3'd3 ? x : dx;
  wire [WIDTH-1:0] left = cycle[2] ? (cycle[1] ? u : cycle[0] ? x : q) : cycle[0] ? y : 1'b0;
  wire [WIDTH-1:0] right = cycle == 3'd5 ? dx : cycle == 3'd6 ? -p : p;
  wire [WIDTH-1:0] sum = left + right;
  wire idle = cycle == 3'd0;
  wire [WIDTH-1:0] bus = idle ? din : sum;

  always @(posedge clk) begin
    if (reset | cycle == 3'd6 & x >= limit) cycle <= 3'd0;
    else if (start | !idle) cycle <= cycle + (cycle == 3'd6 ? 3'd3 : 3'd1);
    if (idle & load_dx) dx <= din;
    if (idle & load_limit) limit <= din;
    if (idle & load_x | cycle == 3'd5) x <= bus;
    if (idle & load_y | cycle == 3'd3) y <= bus;
    if (idle & load_u | cycle == 3'd6) u <= bus;
    if (cycle == 3'd2 | cycle == 3'd4) q <= sum;
    p <= multiplicand * multiplier;
  end
endmodule
