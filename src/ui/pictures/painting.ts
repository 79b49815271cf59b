// Clicking and dragging over flip-flops, in any picture.

import { createContext, useContext } from 'react';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { currentDocument, paint } from '../../state/project/document';
import { selectLine } from '../../state/workspace/selection';
import { useView } from '../../state/workspace/view';

/** True inside the stages in which the brush works. */
export const Paintable = createContext(false);

let stroke: { id: number; role: number } | null = null;
let strokeCount = 0;

export function useBrush(): number | null {
  const paintable = useContext(Paintable);
  return useView(({ brush }) => (paintable ? brush : null));
}

/** Selects a lone flip-flop. With a brush this also starts a stroke, which lasts until the pointer is lifted. */
export function pressFlipFlops(flipFlops: readonly number[], brush: number | null): void {
  if (flipFlops.length === 1) selectLine(flipFlopNet(currentDocument().design.circuit, flipFlops[0]));
  if (brush === null) return;
  stroke = { id: ++strokeCount, role: brush };
  for (const type of ['pointerup', 'pointercancel'])
    addEventListener(type, () => (stroke = null), { once: true });
  enterFlipFlops(flipFlops);
}

export function enterFlipFlops(flipFlops: readonly number[]): void {
  if (stroke) paint(flipFlops, stroke.role, `stroke ${stroke.id}`);
}

/** Props that make an SVG element stand for some paintable flip-flops. */
export function flipFlopHandlers(
  flipFlops: readonly number[],
  brush: number | null,
): React.SVGProps<SVGGElement> & { 'data-holds-pointer'?: true } {
  if (brush === null) return { onClick: () => pressFlipFlops(flipFlops, null) };
  return {
    'data-holds-pointer': true,
    onPointerDown: (event) => {
      // A touch is captured by what it lands on, and would then enter nothing else.
      (event.target as Element).releasePointerCapture(event.pointerId);
      if (event.button === 0) pressFlipFlops(flipFlops, brush);
    },
    onPointerEnter: () => enterFlipFlops(flipFlops),
  };
}
