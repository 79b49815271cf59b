// A circuit that is too large to read at once: levels of blocks, and at the bottom of each its gates.

import {
  useCallback,
  useDeferredValue,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { flipFlopNet } from '../../../engine/circuit/circuit';
import type { Design } from '../../../engine/circuit/design';
import { holds, WHOLE_CIRCUIT, type BlockTree } from '../../../engine/graph/blocks/block';
import { counted } from '../../../engine/support/words';
import { plainDesign } from '../../../state/project/document';
import { useTask } from '../../../state/workspace/computed';
import { selectLine } from '../../../state/workspace/selection';
import type { Size } from '../../kit/hooks';
import { Awaiting } from '../../kit/panels';
import { classes, LEGIBLE_SCALE } from '../../kit/text';
import { useRoom, Viewport } from '../../kit/Viewport';
import { useBrush } from '../painting';
import type { Decor, Followed } from '../schematic/decor';
import { GatesView } from '../schematic/GatesView';
import type { FlipFlopStyle } from '../schematic/graph';
import { roomForNotes } from '../sheet/contents';
import { diagramOf, LARGEST_SCALE, type Card } from './diagram';
import { faultyInput, trailToShow } from './following';
import { capacityOf } from './grid';
import { contentsOf, named, sentenceOf } from './naming';
import { opensIntoGates, sheetOf } from './opened';
import { Overview } from './Overview';
import { Trail } from './Trail';
import './blocks.css';

/** One of several ways to see the circuit. They stand side by side, and open the same block together. */
export interface Board {
  readonly decor?: Decor;
  readonly heading?: ReactNode;
  readonly className?: string;
  readonly styleOf?: (flipFlop: number) => FlipFlopStyle;
}

interface Props {
  readonly design: Design;
  readonly boards: readonly Board[];
  readonly followed: Followed;
}

export default function Folded({ design, boards, followed }: Props): ReactElement {
  const computed = useTask('blocks', plainDesign(design.circuit));
  if (!computed.value) return <Awaiting computed={computed} doing="Finding the blocks" />;
  return <Levels tree={computed.value} {...{ design, boards, followed }} />;
}

interface Place {
  readonly tree: BlockTree;
  /** The blocks that are open, from the whole circuit on. */
  readonly trail: readonly number[];
  /** What was last brought into view. */
  readonly followed: Followed | null;
  readonly room?: Size;
  /** Where the open block was on the level above, as a CSS position. */
  readonly origin?: string;
}

function Levels({ design, tree, boards, followed }: Props & { tree: BlockTree }): ReactElement {
  const { circuit } = design;
  const brush = useBrush();
  const [frame, measured] = useRoom();
  // Laying out and drawing then happen in slices, apart from the task that measured the pane.
  const room = useDeferredValue(measured);
  const [stored, setPlace] = useState<Place | null>(null);
  const place: Place = stored?.tree === tree ? stored : { tree, trail: [WHOLE_CIRCUIT], followed: null };
  const { trail } = place;
  const block = trail[trail.length - 1];
  const [pointed, setPointed] = useState<Card | null>(null);

  const opens = (each: number, size = room): boolean =>
    size !== null &&
    opensIntoGates(circuit, tree, each, size, {
      ...roomForNotes(boards[0].decor),
      styleOf: boards[0].styleOf,
    });
  const isOpen = opens(block);
  const diagram = room && !isOpen ? diagramOf(circuit, tree, block, room) : undefined;
  const input = faultyInput(circuit, followed);
  const sheets = useMemo(
    () =>
      room && isOpen
        ? boards.map(({ decor, styleOf }) =>
            sheetOf(circuit, tree, block, room, { ...roomForNotes(decor), styleOf }, input),
          )
        : undefined,
    [room, isOpen, boards, circuit, tree, block, input],
  );

  if (room && (place.followed !== followed || place.room !== room)) {
    // A pane that shrinks can fold up the gates that it showed.
    const hasFoldedUp = !isOpen && place.room !== undefined && opens(block, place.room);
    const sight = {
      diagram,
      graph: sheets?.[0].graph,
      capacity: capacityOf(circuit, room),
      opensIntoGates: opens,
    };
    // The picture must hold still under a brush.
    const moves = brush === null && (place.followed !== followed || hasFoldedUp);
    const next = moves ? trailToShow(circuit, tree, followed, sight) : null;
    setPlace({ ...(next ? { tree, trail: next } : place), followed, room });
  }

  // What had the keyboard's focus goes away with its level, so the focus moves on to the next.
  const whole = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  const go = useCallback((next: (old: readonly number[]) => readonly number[], origin?: string) => {
    hadFocus.current = Boolean(whole.current?.querySelector(':focus'));
    setPointed(null);
    setPlace((old) => old && { ...old, trail: next(old.trail), origin });
  }, []);
  useLayoutEffect(() => {
    if (hadFocus.current) whole.current?.querySelector<SVGElement>('[data-picture]')?.focus();
    hadFocus.current = false;
  }, [block]);
  const selectsOnOpening = !boards[0].decor?.onPick;
  const onOpen = useCallback(
    (card: Card): void => {
      const [x, y] = [card.x / (diagram?.width ?? 1), card.y / (diagram?.height ?? 1)];
      go((old) => [...old, card.block], `${Math.round(100 * x + 8)}% ${Math.round(100 * y + 8)}%`);
      if (selectsOnOpening && card.flipFlops.length === 1)
        selectLine(flipFlopNet(circuit, card.flipFlops[0]));
    },
    [circuit, diagram, go, selectsOnOpening],
  );

  const contents = useMemo(
    () => (block === WHOLE_CIRCUIT ? '' : contentsOf(named(circuit, tree, block))),
    [circuit, tree, block],
  );
  const hasSurroundings = sheets?.[0].graph.parts.some(
    ({ kind, net }) => (kind === 'gate' || kind === 'flip-flop') && !holds(tree, block, net),
  );
  const invitation =
    brush === null
      ? 'Click one to open it. A tag stands for an arrow from that name.'
      : 'Click or drag to paint; ↗ opens.';
  const description =
    pointed && diagram?.cards.includes(pointed)
      ? sentenceOf(pointed)
      : diagram
        ? `${contents && `${contents}: `}${counted(diagram.cards.length, 'block')}. ${invitation}`
        : `${contents}.${hasSurroundings ? ' Pale gates lie outside it.' : ''}`;

  return (
    <div
      className="folded"
      ref={whole}
      aria-busy={room !== measured}
      onKeyDown={({ key }) => key === 'Backspace' && trail.length > 1 && go((old) => old.slice(0, -1))}
    >
      <Trail
        {...{ design, tree, trail, description }}
        above={room && trail.length > 1 ? diagramOf(circuit, tree, trail[trail.length - 2], room) : undefined}
        legend={diagram && boards[0].decor?.legend}
        onGo={(next) => go(() => next)}
      />
      <div className="boards">
        {boards.map(({ decor, heading, className }, index) => (
          <div key={index} className={classes('folded-board', className)}>
            {heading}
            <div className="room" ref={index === 0 ? frame : undefined}>
              <div
                key={block}
                className={classes('level', place.origin && 'opening')}
                style={{ transformOrigin: place.origin }}
              >
                {diagram && (
                  <Viewport
                    label="Overview of blocks"
                    content={diagram}
                    outline={diagram.cards}
                    legibleScale={LEGIBLE_SCALE}
                    largestScale={LARGEST_SCALE}
                  >
                    <Overview {...{ design, tree, diagram, decor, pointed, onOpen }} onPoint={setPointed} />
                  </Viewport>
                )}
                {sheets && (
                  <GatesView
                    {...{ design, decor }}
                    picture={sheets[index]}
                    follow={brush === null ? followed.net : -1}
                    isOutside={(net) => net !== input && !holds(tree, block, net)}
                  />
                )}
              </div>
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
