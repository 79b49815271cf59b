// Reading ELK's layouts.

import type { ElkExtendedEdge, ElkNode, ElkPoint } from 'elkjs/lib/elk-api';
import type { Size } from './hooks';

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export function sizeOf({ width = 0, height = 0 }: ElkNode): Size {
  return { width, height };
}

export function boxOf(layout: ElkNode, index: number): Box {
  const { x = 0, y = 0, width = 0, height = 0 } = layout.children?.[index] ?? {};
  return { x, y, width, height };
}

export function routeOf(edge: ElkExtendedEdge | undefined): ElkPoint[] {
  return (edge?.sections ?? []).flatMap(({ startPoint, bendPoints = [], endPoint }) => [
    startPoint,
    ...bendPoints,
    endPoint,
  ]);
}

export function pathAlong(route: readonly ElkPoint[]): string {
  return `M${route.map(({ x, y }) => `${x},${y}`).join('L')}`;
}
