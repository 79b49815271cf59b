// The bar above a folded picture: where one is, and the ways back and across.

import { ArrowLeft } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { rolesOf, type Design } from '../../../engine/circuit/design';
import type { BlockTree } from '../../../engine/graph/blocks/block';
import { IconButton } from '../../kit/controls';
import { classes } from '../../kit/text';
import { roleClass } from '../roles';
import type { Diagram } from './diagram';
import { named, sentenceOf, titleOf } from './naming';

interface Props {
  readonly design: Design;
  readonly tree: BlockTree;
  readonly trail: readonly number[];
  /** The level from which the last block was opened. */
  readonly above?: Diagram;
  readonly description: string;
  readonly legend?: ReactNode;
  readonly onGo: (trail: readonly number[]) => void;
}

export function Trail({ design, tree, trail, above, description, legend, onGo }: Props): ReactElement {
  const here = tree.blocks[trail[trail.length - 1]];
  const back = trail.slice(0, -1);
  return (
    <div className="trail">
      {above && (
        <>
          <IconButton icon={ArrowLeft} label="Back out" shortcut="Backspace" onClick={() => onGo(back)} />
          <svg
            className="locator"
            viewBox={`-8 -8 ${above.width + 16} ${above.height + 16}`}
            role="img"
            aria-label="Minimap: where this block lies among the others"
          >
            {above.cards.map((card) => {
              const { x, y, width, height, block, flipFlops } = card;
              const roles = new Set(flipFlops.map((each) => rolesOf(design)[each]));
              const isHere = tree.blocks[block].start < here.end && here.start < tree.blocks[block].end;
              return (
                <rect
                  key={block}
                  {...{ x, y, width, height }}
                  rx={10}
                  className={classes(roles.size === 1 && roleClass([...roles][0]), isHere && 'here')}
                  onClick={() => onGo([...back, block])}
                >
                  <title>{sentenceOf(card)}</title>
                </rect>
              );
            })}
          </svg>
        </>
      )}
      <div className="whereabouts">
        <nav aria-label="Opened blocks">
          {trail.map((block, depth) => {
            const title = depth === 0 ? design.circuit.name : titleOf(named(design.circuit, tree, block), 14);
            return depth === back.length ? (
              <b key={block} className="name" aria-current="location">
                {title}
              </b>
            ) : (
              <span key={block}>
                <button className="link" onClick={() => onGo(trail.slice(0, depth + 1))}>
                  {title}
                </button>
                {' › '}
              </span>
            );
          })}
        </nav>
        <p className="muted" title={description}>
          {description}
        </p>
      </div>
      {legend}
    </div>
  );
}
