/** A bound, with the submachines that it comes from. */
export type Term =
  | { readonly kind: 'machine'; readonly value: bigint; readonly vertex: number }
  | { readonly kind: 'sum' | 'product'; readonly value: bigint; readonly terms: readonly Term[] };

/** Combinational elements: nothing in a sum, and 1 in a product beside a machine. */
export const NOTHING: Term = { kind: 'sum', value: 0n, terms: [] };

function combined(kind: 'sum' | 'product', parts: readonly Term[]): Term {
  const present = parts.filter(({ value }) => value > 0n);
  if (present.length < 2) return present[0] ?? NOTHING;
  const value = present.reduce(
    (total, part) => (kind === 'sum' ? total + part.value : total * part.value),
    kind === 'sum' ? 0n : 1n,
  );
  return { kind, value, terms: present.flatMap((part) => (part.kind === kind ? part.terms : [part])) };
}

export const inSeries = (parts: readonly Term[]): Term => combined('sum', parts);
export const inParallel = (parts: readonly Term[]): Term => combined('product', parts);

export function verticesIn(term: Term): number[] {
  const terms = [term];
  for (const each of terms) if (each.kind !== 'machine') for (const part of each.terms) terms.push(part);
  return [...new Set(terms.flatMap((each) => (each.kind === 'machine' ? each.vertex : [])))];
}
