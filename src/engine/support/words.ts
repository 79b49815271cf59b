let numberFormat: Intl.NumberFormat | undefined;

/** The first format takes longer to make than a small circuit to read, and toLocaleString() makes one each time. */
function grouped(value: number | bigint): string {
  return (numberFormat ??= new Intl.NumberFormat('en')).format(value);
}

/** "1 gate", "1,200 gates". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

export function percent(part: number, whole: number): string {
  if (whole === 0 || part === whole) return '100%';
  // Rounding must never claim full coverage.
  return `${Math.min(99.9, (100 * part) / whole).toFixed(1)}%`;
}

/** "a, b and c", cut off after `limit` names. */
export function listed(names: readonly string[], limit = 6): string {
  if (names.length > limit) return `${names.slice(0, limit).join(', ')} and ${names.length - limit} more`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "14,348,908", or "1.4×10⁶²" when there are too many digits to read; "∞" for Infinity. */
export function roughly(value: bigint | number): string {
  if (value === Infinity) return '∞';
  const digits = String(value);
  if (digits.length <= 9) return grouped(value);
  const exponent = [...String(digits.length - 1)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
  return `${digits[0]}.${digits[1]}×10${exponent}`;
}

/** `wanted`, or the first of wanted_2, wanted_3, … that is not taken. */
export function freeName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}_${suffix}`;
  return name;
}
