import { useLayoutEffect, type ReactElement, type ReactNode, type RefObject } from 'react';
import type { Size } from '../../kit/hooks';
import { SavePicture } from '../../kit/saving';

interface Props {
  readonly label: string;
  /** The name of the saved file. */
  readonly picture: string;
  readonly scroller: RefObject<HTMLDivElement | null>;
  /** Before scaling. */
  readonly size: Size;
  readonly scale: number;
  readonly namesWidth: number;
  /** The left edge of the picture once more, which stays in view while the frames scroll. */
  readonly names: ReactNode;
  readonly children: ReactNode;
}

/** A picture of rows against frames that scrolls, and opens on its last frame. */
export function NamedRows({
  label,
  picture,
  scroller,
  size,
  scale,
  namesWidth,
  names,
  children,
}: Props): ReactElement {
  useLayoutEffect(
    () => void scroller.current?.scrollTo({ left: scale * size.width }),
    [scroller, scale, size.width],
  );
  const box = (width: number): Size & { viewBox: string } => ({
    viewBox: `-1 -1 ${width} ${size.height}`,
    width: scale * width,
    height: scale * size.height,
  });
  return (
    <div className="savable">
      <div className="scroller frames" ref={scroller} tabIndex={0} role="group" aria-label={label}>
        <svg data-picture={picture} {...box(size.width)}>
          {children}
        </svg>
        <svg className="line-names" aria-hidden {...box(namesWidth)}>
          {names}
        </svg>
      </div>
      <SavePicture />
    </div>
  );
}
