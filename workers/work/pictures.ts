// The graphs that the pictures draw.

import type { Design } from '../../src/engine/circuit/design';
import { findBlocks } from '../../src/engine/graph/blocks';
import { strongComponents } from '../../src/engine/graph/digraph';
import { sGraphOf } from '../../src/engine/graph/s-graph';

export const PICTURE_TASKS = {
  blocks: (design: Design) => findBlocks(design.circuit),
  sGraph: (design: Design) => {
    const graph = sGraphOf(design.circuit);
    return { ...graph, submachines: strongComponents(graph).members };
  },
};
