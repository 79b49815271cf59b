// Checks of a drawing, by comparing everything with everything.

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The straight pieces of a route, as boxes of some thickness. */
function piecesOf(points, thickness) {
  return points.slice(1).flatMap((to, at) => {
    const from = points[at];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    const [x, y] = [Math.min(to.x, from.x), Math.min(to.y, from.y)];
    if (width + height === 0) return [];
    if (width > 0 && height > 0) return [{ x, y, width, height, way: 'slanted' }];
    return width > 0
      ? [{ x: x + 0.1, y: y - thickness / 2, width: width - 0.2, height: thickness, way: 'across' }]
      : [{ x: x - thickness / 2, y: y + 0.1, width: thickness, height: height - 0.2, way: 'down' }];
  });
}

/** What is wrong with some boxes and `routes`, each of which has `points` and belongs to a `signal`. */
export function flawsOf(size, boxes, routes) {
  const flaws = [];
  boxes.forEach((box, at) => {
    if (
      box.x < -1 ||
      box.y < -1 ||
      box.x + box.width > size.width + 1 ||
      box.y + box.height > size.height + 1
    )
      flaws.push(`box ${at} is outside`);
    if (boxes.slice(0, at).some((other) => overlap(box, other))) flaws.push(`box ${at} covers another`);
  });
  const pieces = routes.flatMap(({ points, signal }) =>
    piecesOf(points, 2).map((piece) => ({ ...piece, signal })),
  );
  for (const piece of pieces) {
    if (piece.way === 'slanted') flaws.push(`signal ${piece.signal} is slanted`);
    if (boxes.some((box) => overlap(piece, box))) flaws.push(`signal ${piece.signal} runs through a box`);
    if (
      pieces.some(
        (other) => other.signal !== piece.signal && other.way === piece.way && overlap(piece, other),
      )
    )
      flaws.push(`signal ${piece.signal} runs along another, ${piece.way}`);
  }
  return flaws;
}
