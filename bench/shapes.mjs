// .bench text for circuits of any size.

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Each gate reads nets from shortly before it, and every twentieth net is a flip-flop that reads from further on. */
function randomLogic(gates) {
  const [INPUTS, REACH, TYPES] = [64, 300, ['NAND', 'NOR', 'AND', 'OR', 'XOR']];
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const count = INPUTS + Math.ceil((gates * 20) / 19);
  const earlier = (net) => `n${net - 1 - below(Math.min(net, REACH))}`;
  const statement = (net) => {
    if (net < INPUTS) return `INPUT(n${net})`;
    if (net % 20 === 0) return `n${net} = DFF(n${Math.min(count - 1, net + 1 + below(REACH))})`;
    return `n${net} = ${TYPES[below(5)]}(${earlier(net)}, ${earlier(net)})${net % 500 === 1 ? `\nOUTPUT(n${net})` : ''}`;
  };
  // Blocks of this many nets share only the inputs, as a chip's modules do.
  const BLOCK = 2000;
  const confined = (text, net) =>
    text.replace(/(?<=[( ])n(\d+)/g, (name, other) =>
      Math.floor(other / BLOCK) === Math.floor(net / BLOCK) ? name : `n${other % INPUTS}`,
    );
  return lines(count, (net) => confined(statement(net), net));
}

const chain = (length, stage) =>
  `INPUT(n0, b)\nOUTPUT(n${length})\n${lines(length, (index) => `n${index + 1} = ${stage(`n${index}`)}`)}`;

export const SHAPES = {
  gates: randomLogic,
  'gates in a chain': (length) => chain(length, (before) => `NAND(${before}, b)`),
  'flip-flops in a chain': (length) => chain(length, (before) => `DFF(${before})`),
  'inputs of one gate': (width) =>
    `${lines(width, (index) => `INPUT(i${index})`)}\nOUTPUT(y)\ny = AND(${lines(width, (index) => `i${index}`).replaceAll('\n', ', ')})`,
};
