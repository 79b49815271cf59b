export const POINT_KINDS = ['observe', 'force-0', 'force-1'] as const;
export type PointKind = (typeof POINT_KINDS)[number];

/**
 * An observation point shows a net as its driver makes it. A control point is an AND or an OR gate between the driver
 * and all its readers, which forces the net in half of the patterns. A net has at most one of each.
 */
export interface TestPoint {
  readonly net: number;
  readonly kind: PointKind;
}

export function isControl({ kind }: Pick<TestPoint, 'kind'>): boolean {
  return kind !== 'observe';
}

export function forcedValue({ kind }: Pick<TestPoint, 'kind'>): number {
  return kind === 'force-1' ? 1 : 0;
}

/** Whether the two cannot both be there. */
export function takesPlaceOf<Net>(
  a: { net: Net; kind: PointKind },
  b: { net: Net; kind: PointKind },
): boolean {
  return a.net === b.net && isControl(a) === isControl(b);
}
