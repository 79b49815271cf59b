/** 0, 1, … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The first item with the lowest cost, or undefined if there is none. */
export function cheapest<T>(items: Iterable<T>, cost: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const itemCost = cost(item);
    if (best === undefined || itemCost < lowest) [best, lowest] = [item, itemCost];
  }
  return best;
}

/** The largest value, at least 0. Spreading into Math.max overflows the stack on long lists. */
export function largest(values: Iterable<number>): number {
  let result = 0;
  for (const value of values) if (value > result) result = value;
  return result;
}

export function sum(values: Iterable<number>): number {
  let result = 0;
  for (const value of values) result += value;
  return result;
}

/** Splits `items` into `count` runs of nearly equal length, leaving out empty ones. */
export function split<T>(items: readonly T[], count: number): T[][] {
  const edge = (part: number): number => Math.ceil((part * items.length) / count);
  return range(count)
    .map((part) => items.slice(edge(part), edge(part + 1)))
    .filter((part) => part.length > 0);
}
