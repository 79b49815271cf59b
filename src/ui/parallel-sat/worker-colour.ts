import type { CSSProperties } from 'react';

/** Hues a golden angle apart, so that neighbours differ however many there are. The number is always shown too. */
export function workerColour(worker: number): CSSProperties {
  return { '--role': `oklch(var(--worker-lightness) 0.13 ${(250 + 137.5 * worker) % 360})` } as CSSProperties;
}
