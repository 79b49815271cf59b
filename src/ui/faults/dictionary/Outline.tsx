import { useEffect, useRef, type PointerEvent, type ReactElement } from 'react';
import { useView } from '../../../state/workspace/view';
import type { FaultTable } from './table';

const MOST_PIXELS = { across: 1000, down: 96 };

interface Props {
  readonly table: FaultTable;
  /** The index of each column's fault. */
  readonly order: readonly number[];
  readonly inView: {
    readonly column: number;
    readonly row: number;
    readonly columns: number;
    readonly rows: number;
  };
  readonly onPick: (column: number, row: number) => void;
}

/** The whole of a dictionary that does not fit, as a strip: the darker, the more detections. A frame marks what is in view. */
export function Outline({ table: { detectors, steps }, order, inView, onPick }: Props): ReactElement {
  const [canvas, theme] = [useRef<HTMLCanvasElement>(null), useView((view) => view.theme)];
  const [width, height] = [
    Math.min(MOST_PIXELS.across, order.length),
    Math.min(MOST_PIXELS.down, steps.length),
  ];
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const counts = new Float32Array(width * height);
    order.forEach((index, column) => {
      const x = Math.floor((column * width) / order.length);
      for (const row of detectors[index]) counts[Math.floor((row * height) / steps.length) * width + x]++;
    });
    const cellsInPixel = (order.length * steps.length) / (width * height);
    const [image, ink] = [
      context.createImageData(width, height),
      theme === 'dark' ? [200, 207, 220] : [60, 70, 90],
    ];
    counts.forEach((count, at) => image.data.set([...ink, 255 * Math.sqrt(count / cellsInPixel)], 4 * at));
    context.putImageData(image, 0, 0);
  }, [canvas, detectors, order, steps, width, height, theme]);
  const pick = ({ buttons, clientX, clientY, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    if (buttons === 1)
      onPick(
        ((clientX - box.left) / box.width) * order.length,
        ((clientY - box.top) / box.height) * steps.length,
      );
  };
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  const frame = {
    ...{ left: share(inView.column, order.length), width: share(inView.columns, order.length) },
    ...{ top: share(inView.row, steps.length), height: share(inView.rows, steps.length) },
  };
  return (
    <div
      className="dictionary-outline"
      role="img"
      aria-label="The whole dictionary"
      onPointerDown={pick}
      onPointerMove={pick}
    >
      <canvas ref={canvas} {...{ width, height }} />
      <i style={frame} />
    </div>
  );
}
