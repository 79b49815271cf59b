/** Grows a typed array to hold `length` entries, keeping its contents. */
export function withRoom<Typed extends Int32Array | Uint8Array | Float64Array>(
  array: Typed,
  length: number,
): Typed {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Typed)(2 * length);
  larger.set(array);
  return larger;
}
