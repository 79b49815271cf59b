// WaveDrom's JSON, from which wavedrom.com and many slide tools draw a timing diagram.
//
//   const text = writeWaveDrom({ clock: { CK: 'nn' }, inputs: { a: '01' } });

/** WaveDrom reads tags and entities in a name. */
const asText = (name: string): string =>
  name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Each signal has a character for each step: 0, 1, X, or for a clock n where it rises within the step and l where not. */
export function writeWaveDrom(
  groups: Readonly<Record<string, readonly (readonly [name: string, values: string])[]>>,
): string {
  const lane = ([name, values]: readonly [string, string]): string => {
    const wave = Array.from(values.toLowerCase(), (value, step) =>
      values[step] === values[step - 1] ? '.' : value,
    ).join('');
    return `    ${JSON.stringify({ name: asText(name), wave })}`;
  };
  const lanes = Object.entries(groups)
    .filter(([, signals]) => signals.length > 0)
    .map(([title, signals]) => `  [${[JSON.stringify(title), ...signals.map(lane)].join(',\n')}]`);
  return `{"signal": [\n${lanes.join(',\n')}\n], "head": {"tock": 1}}\n`;
}
