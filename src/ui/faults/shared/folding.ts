/** The first `limit` items, and any later one that must stay in sight. A single item is not worth folding away. */
export function folded<Item>(
  items: readonly Item[],
  limit: number,
  stays: (item: Item) => boolean,
): readonly Item[] {
  const shown = items.filter((item, at) => at < limit || stays(item));
  return shown.length + 1 === items.length ? items : shown;
}
