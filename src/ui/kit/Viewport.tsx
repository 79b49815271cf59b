import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { Maximize, Minus, Plus } from 'lucide-react';
import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { IconButton } from './controls';
import type { Box } from './elk-geometry';
import { useSize, useTypeScale, type Size } from './hooks';
import { Minimap, MINIMAP_WIDTH } from './Minimap';
import { SavePicture } from './saving';
import { newSeen, Seen, seenOfPicture } from './seen';
import './viewport.css';

export type { Box };

interface Props {
  readonly label: string;
  readonly content: Size;
  /** A part of the content to keep in view. */
  readonly focus?: Box | null;
  /** The content's main shapes. With them, a minimap appears whenever some are out of view. */
  readonly outline?: readonly Box[];
  /** With a focus or an outline, the picture opens no smaller than this, even if it then does not fit. */
  readonly legibleScale?: number;
  readonly largestScale?: number;
  readonly children: ReactNode;
}

const MARGIN = 14;
const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const PAN_KEYS: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** How large a Viewport's content can be at its natural scale, in an element of class "room". Null until that is known. */
export function useRoom(): [RefObject<HTMLDivElement | null>, Size | null] {
  const [frame, size] = useSize<HTMLDivElement>();
  const typeScale = useTypeScale();
  const [width, height] = [size.width, size.height].map((side) =>
    Math.max(60, Math.floor((side - 2 * MARGIN) / typeScale)),
  );
  const isKnown = size.width > 0;
  return [frame, useMemo(() => (isKnown ? { width, height } : null), [isKnown, width, height])];
}

/** An SVG picture that pans, zooms and fits. The transform bypasses React, so panning redraws nothing. */
export function Viewport({ label, content, focus, outline, children, ...scales }: Props): ReactElement {
  const typeScale = useTypeScale();
  const [legibleScale, largestScale] = [
    typeScale * (scales.legibleScale ?? 0),
    typeScale * (scales.largestScale ?? 1.6),
  ];
  const [frame, size] = useSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const movedByUser = useRef(false);
  const [seen] = useState(newSeen);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.02, 6])
      .clickDistance(4)
      .filter(
        (event: MouseEvent) =>
          event.type === 'wheel' ||
          !(event.button || scrollsPage(event) || (event.target as Element).closest('[data-holds-pointer]')),
      ),
  );
  const canvas = (): ReturnType<typeof select<SVGSVGElement, unknown>> =>
    select(svg.current as SVGSVGElement);

  const fit = (smallest: number): void => {
    const fitting = Math.min(
      (size.width - 2 * MARGIN) / content.width,
      (size.height - 2 * MARGIN) / content.height,
    );
    const scale = Math.min(largestScale, Math.max(0.02, smallest, fitting));
    const offset = (room: number, extent: number, centre: number): number => {
      const spare = room - scale * extent;
      return spare >= 0 ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, room / 2 - scale * centre));
    };
    // A picture that is too tall steps aside for its minimap, as far as it can.
    const aside = outline && scale * content.height > size.height ? MINIMAP_WIDTH : 0;
    const across = Math.min(size.width, Math.max(size.width - aside, scale * content.width + 2 * MARGIN));
    const x = offset(across, content.width, focus ? focus.x + focus.width / 2 : 0);
    const y = offset(size.height, content.height, focus ? focus.y + focus.height / 2 : 0);
    canvas().call(behaviour.transform, zoomIdentity.translate(x, y).scale(scale));
  };
  const zoomBy = (factor: number): void => {
    movedByUser.current = true;
    canvas().call(behaviour.scaleBy, factor);
  };

  const updateSeen = useEffectEvent(() => {
    const { x, y, k } = zoomTransform(svg.current as SVGSVGElement);
    seen.setState({ left: -x / k, top: -y / k, right: (size.width - x) / k, bottom: (size.height - y) / k });
  });
  useLayoutEffect(() => {
    behaviour.on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      movedByUser.current ||= Boolean(sourceEvent);
      layer.current?.setAttribute('transform', transform.toString());
      svg.current?.classList.toggle('far', transform.k < 0.4);
      updateSeen();
    });
    canvas().call(behaviour).on('dblclick.zoom', null);
    seenOfPicture.set(svg.current as SVGSVGElement, seen);
  }, [behaviour, seen]);

  const refit = useEffectEvent((isNewContent: boolean) => {
    if (isNewContent) movedByUser.current = false;
    if (size.width > 0 && !movedByUser.current) fit(focus || outline ? legibleScale : 0);
    else updateSeen();
  });
  useLayoutEffect(() => refit(true), [content.width, content.height]);
  useLayoutEffect(() => refit(false), [size.width, size.height]);

  const reveal = useEffectEvent(() => {
    if (!focus || size.width === 0) return;
    if (!movedByUser.current && zoomTransform(svg.current as SVGSVGElement).k < 0.99 * legibleScale)
      return fit(legibleScale);
    const centre: [number, number] = [focus.x + focus.width / 2, focus.y + focus.height / 2];
    const [x, y] = zoomTransform(svg.current as SVGSVGElement).apply(centre);
    if (x < MARGIN || y < MARGIN || x > size.width - MARGIN || y > size.height - MARGIN)
      canvas().call(behaviour.translateTo, ...centre);
  });
  useLayoutEffect(() => reveal(), [focus?.x, focus?.y]);

  const onKeyDown = zoomKeys({
    zoomBy,
    fit: () => fit(0),
    panBy(x, y) {
      const { k } = zoomTransform(svg.current as SVGSVGElement);
      canvas().call(behaviour.translateBy, x / k, y / k);
    },
  });

  return (
    <div className="viewport" ref={frame}>
      <svg ref={svg} role="group" aria-label={label} data-picture={label} tabIndex={0} onKeyDown={onKeyDown}>
        <g ref={layer} data-layer>
          <Seen value={seen}>{children}</Seen>
        </g>
      </svg>
      {outline && size.width > 0 && (
        <Minimap
          {...{ content, outline, seen }}
          onMove={(x, y) => {
            movedByUser.current = true;
            canvas().call(behaviour.translateTo, x, y);
          }}
        />
      )}
      <ZoomButtons zoomBy={zoomBy} fit={() => fit(0)} />
    </div>
  );
}

/** Where the style sheet lets a picture scroll with the page, one finger does that, and two pan and zoom. */
export function scrollsPage(event: Event): boolean {
  if (event.type !== 'touchstart' || (event as TouchEvent).touches.length > 1) return false;
  return getComputedStyle(event.currentTarget as Element).touchAction !== 'none';
}

interface Moves {
  readonly zoomBy: (factor: number) => void;
  readonly fit: () => void;
  /** In pixels of the screen. */
  readonly panBy: (x: number, y: number) => void;
}

export function zoomKeys({ zoomBy, fit, panBy }: Moves): (event: KeyboardEvent) => void {
  return (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) return;
    if (key === '+' || key === '=' || key === '-') zoomBy(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === 'f') fit();
    else if (event.shiftKey && key in PAN_KEYS)
      panBy(PAN_STEP * PAN_KEYS[key][0], PAN_STEP * PAN_KEYS[key][1]);
    else return;
    event.preventDefault();
  };
}

export function ZoomButtons({ zoomBy, fit }: Omit<Moves, 'panBy'>): ReactElement {
  return (
    <div className="zoom-buttons">
      <IconButton icon={Plus} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon={Minus} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit" onClick={fit} />
      <SavePicture />
    </div>
  );
}
