/** The width of a character of the labels' 11 px monospaced font. */
const CHARACTER_WIDTH = 6.6;

/** The scale at which that font is just over 10 px high. */
export const LEGIBLE_SCALE = 0.92;

/** Long names lose their middle, since both ends tend to tell them apart. */
export function shortened(name: string, limit = 18): string {
  return name.length <= limit ? name : `${name.slice(0, limit / 2 - 1)}…${name.slice(-limit / 2)}`;
}

export function labelWidth(text: string): number {
  return Math.ceil(text.length * CHARACTER_WIDTH);
}

export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

export function momentText(time: number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
