// The catalogue's SLIF files as .bench, gate for gate. This is no reader of SLIF: it meets only files whose hash is
// pinned, and knows their one gate to a line: `y = a b ;`, `y = ( a +b )' ;`, `y = a' ;`, `q = @D ( d, CK ) ;`.

const CLOCK = 'CK';

function gateOf(expression: string, inputs: readonly string[]): string {
  if (expression.startsWith('@')) return `DFF(${inputs[1]})`;
  const isInverted = expression.includes("'");
  const type =
    inputs.length === 1
      ? isInverted
        ? 'NOT'
        : 'BUFF'
      : (isInverted ? 'N' : '') + (expression.includes('+') ? 'OR' : 'AND');
  return `${type}(${inputs.join(', ')})`;
}

export function benchFromPinnedSlif(text: string): string {
  const namesIn = (words: string): string[] => (words.match(/\w+/g) ?? []).filter((name) => name !== CLOCK);
  const lines = text.split('\n').flatMap((line) => {
    const [ports, gate] = [line.match(/^\.(input|output)s (.*);/), line.match(/^(\w+) = (.*);/)];
    if (ports) return namesIn(ports[2]).map((name) => `${ports[1].toUpperCase()}(${name})`);
    return gate ? `${gate[1]} = ${gateOf(gate[2], namesIn(gate[2]))}` : [];
  });
  return `${lines.join('\n')}\n`;
}
