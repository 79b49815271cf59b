// Solves y'' + 3xy' + 3y = 0 by Euler's method, with u = y'. One multiplier serves every product.
module diffeq #(parameter WIDTH = 8) (
  input clk,
  input [WIDTH-1:0] din,
  input load_dx, load_x, step_x, step_u, step_y,
  input [1:0] factor,
  output reg [WIDTH-1:0] y
);
  reg [WIDTH-1:0] dx, x, u, product;
  wire [WIDTH-1:0] left = factor[0] ? (factor[1] ? product : y) : u;
  wire [WIDTH-1:0] right = factor == 2'd3 ? x : dx;

  always @(posedge clk) begin
    if (load_dx) dx <= din;
    if (load_x) x <= din;
    else if (step_x) x <= x + dx;
    product <= left * right;
    if (step_u) u <= u - product - (product << 1);
    if (step_y) y <= y + product;
  end
endmodule
