import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { flipFlopAt, flipFlopName } from '../../../engine/circuit/circuit';
import { rolesOf } from '../../../engine/circuit/design';
import { useDesign } from '../../../state/project/document';
import { useSelection } from '../../../state/workspace/selection';
import { useView } from '../../../state/workspace/view';
import { useSize } from '../../kit/hooks';
import { enterFlipFlops, pressFlipFlops, useBrush } from '../painting';
import { vectorForms } from '../../kit/picture-file';
import { roleClass, roleMark } from '../roles';
import { shortened } from '../../kit/text';
import { scrollsPage, ZoomButtons, zoomKeys } from '../../kit/Viewport';
import { tangleIndexes, type SGraphDecor, type SGraphView } from './decor';
import { drawMatrix, MATRIX_MARGIN } from './draw-matrix';
import { matrixAsSvg } from './matrix-svg';

const LARGEST_CELL = 28;
const NOTE_HEIGHT = 34;

/** Reads --role, or another variable, as the style sheet sets it for a class. Each reading forces a layout. */
function colourReader(
  parent: HTMLElement,
  theme: string,
  known: Map<string, string>,
): (className: string, variable?: string) => string {
  return (className, variable = '--role') => {
    const key = `${theme} ${className} ${variable}`;
    if (!known.has(key)) {
      const probe = parent.appendChild(Object.assign(document.createElement('span'), { className }));
      probe.style.color = `var(${variable})`;
      known.set(key, getComputedStyle(probe).color);
      probe.remove();
    }
    return known.get(key) ?? '';
  };
}

export function Matrix({ graph, decor }: { graph: SGraphView; decor: SGraphDecor }): ReactElement {
  const design = useDesign();
  const { circuit } = design;
  const [brush, theme] = [useBrush(), useView((view) => view.theme)];
  const selected = useSelection(({ net }) => (net < 0 ? -1 : flipFlopAt(circuit, net)));
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const [hovered, setHovered] = useState<[row: number, column: number] | null>(null);
  /** The order is frozen during a stroke, or rows would slide away under the pointer. */
  const [frozen, setFrozen] = useState<readonly number[] | null>(null);
  const [behaviour] = useState(() => zoom<HTMLCanvasElement, unknown>().clickDistance(4));
  const [knownColours] = useState(() => new Map<string, string>());

  const roles = rolesOf(design);
  const byGroup = useMemo(() => {
    const rank = (flipFlop: number): number =>
      roles[flipFlop] < 0 ? design.groups.length - roles[flipFlop] : roles[flipFlop];
    return graph.submachines.flat().sort((a, b) => rank(a) - rank(b));
  }, [graph, roles, design.groups.length]);
  const order = frozen ?? byGroup;

  const fitted = Math.min(
    LARGEST_CELL,
    Math.max(20, Math.min(width - 12, height - NOTE_HEIGHT) - MATRIX_MARGIN) / order.length,
  );
  const corner = (room: number): number => (room + MATRIX_MARGIN - fitted * order.length) / 2;
  const [x, y] = transform.apply([corner(width - 12), corner(height - NOTE_HEIGHT)]);
  const cell = fitted * transform.k;

  const placeAt = ({ offsetX, offsetY }: { offsetX: number; offsetY: number }): [number, number] => {
    const place = (position: number, origin: number): number => {
      const index = Math.floor((position - origin) / cell);
      return position < MATRIX_MARGIN || index < 0 || index >= order.length ? -1 : order[index];
    };
    return [place(offsetY, y), place(offsetX, x)];
  };
  const flipFlopUnder = ({ nativeEvent }: MouseEvent): number =>
    placeAt(nativeEvent).find((each) => each >= 0) ?? -1;

  const mayPan = useEffectEvent(
    (event: Event) => event.type === 'wheel' || (brush === null && !scrollsPage(event)),
  );
  useEffect(() => {
    behaviour.scaleExtent([1, Math.max(1, LARGEST_CELL / fitted)]).filter((event: Event) => mayPan(event));
    behaviour.on('zoom', (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => setTransform(event.transform));
    if (canvas.current) select(canvas.current).call(behaviour).on('dblclick.zoom', null);
  }, [behaviour, fitted]);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !frame.current || width === 0) return;
    const colourOf = colourReader(frame.current, theme, knownColours);
    const placeOf = new Int32Array(order.length);
    order.forEach((flipFlop, place) => (placeOf[flipFlop] = place));
    const [ink, muted, faint, paper, selection, onRole] = [
      '--ink',
      '--muted',
      '--faint',
      '--paper',
      '--selection',
      '--on-role',
    ].map((name) => colourOf('', name));
    const scene = {
      ...{
        graph,
        order,
        placeOf,
        roles,
        selected,
        markOf: roleMark,
        colours: { ink, muted, faint, paper, selection, onRole },
      },
      tangleOf: tangleIndexes(order.length, decor.tangles),
      ringed: decor.ringed ?? [],
      nameOf: (flipFlop: number) => shortened(flipFlopName(circuit, flipFlop), 8),
      roleColour: (role: number) => colourOf(roleClass(role)),
      stripColour: (flipFlop: number) => colourOf(decor.nodeClass?.(flipFlop) ?? roleClass(roles[flipFlop])),
    };
    vectorForms.set(context.canvas, () => matrixAsSvg(scene));
    // Drawing gets a task of its own, apart from the work that led to it.
    const timer = setTimeout(() => {
      Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
      context.scale(devicePixelRatio, devicePixelRatio);
      drawMatrix(context, width, height, scene, { x, y, cell });
    });
    return () => clearTimeout(timer);
  }, [frame, circuit, graph, order, roles, selected, decor, theme, knownColours, width, height, x, y, cell]);

  const describe = (): string => {
    const [row, column] = hovered ?? [-1, -1];
    const name = (flipFlop: number): string =>
      flipFlopName(circuit, flipFlop) + (decor.note ? ` (${decor.note(flipFlop)})` : '');
    if (row < 0 || column < 0)
      return row + column === -2
        ? 'Row feeds column. Bold marks lie on cycles.'
        : name(Math.max(row, column));
    const feeds = row === column ? graph.hasSelfLoop[row] : graph.successors[row].includes(column);
    return `${name(row)} ${feeds ? 'feeds' : 'does not feed'} ${row === column ? 'itself' : name(column)}`;
  };
  const surface = (): ReturnType<typeof select<HTMLCanvasElement, unknown>> =>
    select(canvas.current as HTMLCanvasElement);
  const moves = {
    zoomBy: (factor: number) => surface().call(behaviour.scaleBy, factor),
    fit: () => surface().call(behaviour.transform, zoomIdentity),
    panBy: (right: number, down: number) =>
      surface().call(behaviour.translateBy, right / transform.k, down / transform.k),
  };

  return (
    <div className="viewport" ref={frame}>
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        onKeyDown={zoomKeys(moves)}
        aria-label="S-graph as a matrix"
        data-picture="S-graph"
        onClick={(event) =>
          brush === null && flipFlopUnder(event) >= 0 && pressFlipFlops([flipFlopUnder(event)], null)
        }
        onPointerDown={(event) => {
          if (brush === null || flipFlopUnder(event) < 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setFrozen(order);
          pressFlipFlops([flipFlopUnder(event)], brush);
        }}
        onPointerMove={(event) => {
          setHovered(placeAt(event.nativeEvent));
          if (flipFlopUnder(event) >= 0) enterFlipFlops([flipFlopUnder(event)]);
        }}
        onLostPointerCapture={() => setFrozen(null)}
        onPointerLeave={() => setHovered(null)}
      />
      <p className="picture-note">{describe()}</p>
      <ZoomButtons {...moves} />
    </div>
  );
}
