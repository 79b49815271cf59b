import { memo, type KeyboardEvent, type ReactElement } from 'react';
import { counted } from '../../../engine/support/words';
import { paint } from '../../../state/project/document';
import { classes, shortened } from '../../kit/text';
import { flipFlopHandlers } from '../painting';
import { RoleBadge, roleClass, roleName } from '../roles';
import type { Card as CardData } from './diagram';
import { sentenceOf, titleOf } from './naming';

const LINE = 15;
const INSET = 8;
/** The width of a character of the title, of a tag, and about that of the small print. */
const CHARACTER = { title: 7.2, tag: 6.3, small: 5.35 };
const POINT = 12;

interface Props {
  readonly card: CardData;
  readonly cards: readonly CardData[];
  /** How many of its flip-flops have each role, as JSON, so that painting redraws only what changed. */
  readonly roles: string;
  readonly className: string;
  readonly remark?: string;
  readonly brush: number | null;
  readonly onOpen: (card: CardData) => void;
  readonly onPoint: (card: CardData | null) => void;
}

function outlineOf({ shape, width, height }: CardData): string {
  if (shape === 'inputs' || shape === 'outputs')
    return `M0,0 H${width - POINT} L${width},${height / 2} L${width - POINT},${height} H0 Z`;
  const r = shape === 'logic' ? 13 : 3;
  const corner = (x: number, y: number): string => `a${r},${r} 0 0 1 ${x * r},${y * r}`;
  return `M${r},0 H${width - r} ${corner(1, 1)} V${height - r} ${corner(-1, 1)} H${r} ${corner(-1, -1)} V${r} ${corner(1, -1)} Z`;
}

function tagFor(source: CardData): string {
  const first = titleOf({ ...source, names: source.names.slice(0, 1) }, 8);
  return source.names.length < 2 ? first : source.isAllInputs ? 'inputs' : `${first}…`;
}

/** As many of `sources` as fit in `room`. */
function Tags({ sources, room }: { sources: readonly string[]; room: number }): ReactElement {
  const tags: { x: number; width: number; text: string }[] = [];
  let x = 0;
  for (const text of sources) {
    const width = text.length * CHARACTER.tag + 8;
    const after = sources.length - tags.length - 1;
    if (x + width + (after > 0 ? CHARACTER.tag * `+${after}`.length + 2 : 0) > room) break;
    tags.push({ x, width, text });
    x += width + 2;
  }
  return (
    <g className="block-tags">
      {tags.map(({ x: left, width, text }, index) => (
        <g key={index} transform={`translate(${left},0)`}>
          <path d={`M0,-6.5 H${width - 4} l4,6.5 l-4,6.5 H0 Z`} />
          <text x={2.5}>{text}</text>
        </g>
      ))}
      {tags.length < sources.length && (
        <text x={x}>{tags.length > 0 ? `+${sources.length - tags.length}` : `reads ${sources.length}`}</text>
      )}
    </g>
  );
}

function RoleCounts({ roles, room }: { roles: readonly [number, number][]; room: number }): ReactElement {
  const pitch = 23 + 6 * String(Math.max(...roles.map(([, count]) => count))).length;
  const shown = roles.length * pitch <= room + 5 ? roles : roles.slice(0, Math.floor((room - 8) / pitch));
  return (
    <>
      {shown.map(([role, count], index) => (
        <g key={role} transform={`translate(${index * pitch},0)`}>
          <RoleBadge role={role} x={7} y={0} />
          <text className="small" x={17}>
            {count}
          </text>
        </g>
      ))}
      {shown.length < roles.length && (
        <text className="small" x={shown.length * pitch}>
          …
        </text>
      )}
    </>
  );
}

/** A block of the overview. A click opens it, or with a brush paints its flip-flops. */
export const Card = memo(function Card(props: Props): ReactElement {
  const { card, cards, className, remark, brush, onOpen, onPoint } = props;
  const { x, y, width, height, shape, flipFlops, what, gates } = card;
  const roles = JSON.parse(props.roles) as [role: number, count: number][];
  const room = width - 2 * INSET - (shape === 'inputs' || shape === 'outputs' ? POINT / 2 : 0);
  const isPainted = brush !== null && flipFlops.length > 0;
  const indent = roles.length === 1 ? 18 : 0;
  const title = titleOf(card, Math.floor((room - indent + (isPainted ? -10 : 3)) / CHARACTER.title));

  const small = (text: string, kind = ''): ReactElement => (
    <text className={classes('small', kind)}>{text}</text>
  );
  const sources = [
    ...card.tags.map((each) => tagFor(cards[each])),
    ...card.outerNames.map((name) => shortened(name, 8)),
  ];
  const size = gates > 0 ? counted(gates, 'gate') : '';
  const isOneLine = roles.length < 2 && `${what}, ${size}`.length * CHARACTER.small <= room;
  const candidates: [rank: number, line: ReactElement | false][] = [
    roles.length > 1
      ? [1, <RoleCounts {...{ roles, room }} />]
      : [
          1,
          small(
            isOneLine && size
              ? `${what}, ${size}`
              : what.length * CHARACTER.small > room
                ? what.replace(' cone', '')
                : what,
          ),
        ],
    [1.5, card.module !== undefined && small(`in ${shortened(card.module, 2 * Math.floor(room / 13) - 2)}`)],
    [3, !isOneLine && size !== '' && small(size)],
    [0, remark !== undefined && small(remark, 'remark')],
    [2, sources.length > 0 && <Tags sources={sources} room={room + 2} />],
  ];
  const present = candidates.filter(([, line]) => line);
  const ranks = present.map(([rank]) => rank).sort();
  const lines = present.filter(([rank]) => ranks.indexOf(rank) < Math.floor((height - 6) / LINE) - 1);
  const pitch = Math.min(LINE + 2, (height - 6) / (lines.length + 1));
  const top = (height - pitch * lines.length) / 2;

  const label = [
    sentenceOf(card),
    ...roles.map(([role, count]) => (roles.length > 1 ? `${count} × ${roleName(role)}` : roleName(role))),
    ...(remark ? [remark] : []),
  ].join('; ');
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (event.key === ' ' && isPainted) paint(flipFlops, brush);
    else onOpen(card);
  };
  const outline = outlineOf(card);
  return (
    <g
      className={classes('block', shape, roles.length === 1 && roleClass(roles[0][0]), className)}
      transform={`translate(${x},${y})`}
      data-block={card.names.length === 1 ? card.names[0] : `${card.names[0]} +${card.names.length - 1}`}
      role="button"
      tabIndex={0}
      aria-description={label}
      onKeyDown={onKeyDown}
      // Not on entering, or a level would open dimmed around whatever lands under the pointer.
      onMouseMove={({ movementX, movementY }) => (movementX !== 0 || movementY !== 0) && onPoint(card)}
      onMouseLeave={() => onPoint(null)}
      onFocus={() => onPoint(card)}
      onBlur={() => onPoint(null)}
      {...(isPainted ? flipFlopHandlers(flipFlops, brush) : { onClick: () => onOpen(card) })}
    >
      <rect className="backdrop" x={-5} y={-5} width={width + 10} height={height + 10} rx={8} />
      {flipFlops.length > 1 && <path className="body behind" d={outline} transform="translate(3,3)" />}
      <path className="body" d={outline} />
      {roles.length > 1 &&
        roles.map(([role, count], index) => {
          const before = roles.slice(0, index).reduce((total, [, each]) => total + each, 0);
          const unit = width / flipFlops.length;
          return (
            <rect
              key={role}
              className={`share ${roleClass(role)}`}
              x={before * unit}
              y={-1}
              width={count * unit}
              height={4}
            />
          );
        })}
      {roles.length === 1 && <RoleBadge role={roles[0][0]} x={INSET + 6} y={top} />}
      <text className="block-name" x={INSET + indent} y={top}>
        {title}
      </text>
      {lines.map(([rank, line], index) => (
        <g key={rank} transform={`translate(${INSET},${top + pitch * (index + 1)})`}>
          {line}
        </g>
      ))}
      {isPainted && (
        <g
          className="opener"
          transform={`translate(${width - 18},0)`}
          onPointerDown={(event) => event.stopPropagation()}
          onClick={() => onOpen(card)}
        >
          <title>Open</title>
          <rect width={18} height={20} />
          <path d="M8,5 h5 v5 M13,5 l-7,7" />
        </g>
      )}
    </g>
  );
});
