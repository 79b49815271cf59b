import { useMemo, type PointerEvent, type ReactElement } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { Box } from './elk-geometry';
import type { Size } from './hooks';
import type { Edges } from './seen';

export const MINIMAP_WIDTH = 96;
const LARGEST = { width: MINIMAP_WIDTH - 14, height: 68 };
/** This much of the content may be out of view before the map appears. */
const TOLERANCE = 6;

interface Props {
  readonly content: Size;
  readonly outline: readonly Box[];
  readonly seen: StoreApi<Edges>;
  /** Asks for this point of the content in the middle. */
  readonly onMove: (x: number, y: number) => void;
}

/** All of a picture in small, with a frame around the part in view. The keyboard pans the picture itself. */
export function Minimap({ content: { width, height }, outline, seen, onMove }: Props): ReactElement | null {
  const { left, top, right, bottom } = useStore(seen);
  const shapes = useMemo(
    () => outline.map((box) => `M${box.x},${box.y}h${box.width}v${box.height}h${-box.width}z`).join(''),
    [outline],
  );
  if (right === left || Math.max(left, top, width - right, height - bottom) < TOLERANCE) return null;
  const scale = Math.min(LARGEST.width / width, LARGEST.height / height);
  const move = ({ buttons, clientX, clientY, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    if (buttons === 1) onMove((clientX - box.left) / scale, (clientY - box.top) / scale);
  };
  return (
    <div className="minimap" aria-hidden>
      <svg
        width={scale * width}
        height={scale * height}
        viewBox={`0 0 ${width} ${height}`}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          move(event);
        }}
        onPointerMove={move}
      >
        <path d={shapes} />
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </svg>
    </div>
  );
}
