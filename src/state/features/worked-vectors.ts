// The vectors that Simulation and Dictionary share, and the faults that each of them detects.

import { useMemo } from 'react';
import { isCombinational, makeDesign, type Design } from '../../engine/circuit/design';
import type { Problem } from '../../engine/circuit/problems';
import { controlledNets, type Step } from '../../engine/circuit/steps';
import { everyVector, MOST_EXHAUSTIVE_INPUTS, randomVectors } from '../../engine/course/worked/vectors';
import type { SourceName } from '../../engine/formats/documents/worked-place';
import { memo } from '../../engine/support/memo';
import { useDesign, useDocument } from '../project/document';
import { useTask } from '../workspace/computed';
import { designKey } from '../workspace/keys';
import { useAidOff } from './aids';
import { useGenerated } from './generation';
import { useShownFaults, useWorked } from './worked';

export const RANDOM_COUNT = 32;
/** Up to this many inputs, a circuit opens with every vector. */
const FEW_INPUTS = 6;
/** Of a longer test the page shows the beginning: at most so many vectors, and so many vectors × faults. */
const [MOST_VECTORS, MOST_CELLS] = [2048, 8e6];

const everyOf = memo(everyVector);
const randomOf = memo((design: Design) => randomVectors(design, RANDOM_COUNT));
const NONE: readonly Step[] = [];

export interface Vectors {
  readonly source: SourceName;
  readonly offered: readonly SourceName[];
  /** The document's, unless a typed test brings its own. */
  readonly design: Design;
  /** Undefined while typed vectors are being read, or have errors. */
  readonly steps?: readonly Step[];
  /** How many there are, shown or not. */
  readonly count: number;
  readonly problems: readonly Problem[];
}

export function useVectors(): Vectors {
  const [own, text] = [useDesign(), useDocument(({ vectors }) => vectors)];
  const [chosen, generated] = [useWorked((worked) => worked.source), useGenerated(own)?.result?.run.steps];
  const width = isCombinational(own) ? controlledNets(own).length : Infinity;
  const others: (SourceName | false)[] = [
    generated !== undefined && 'generated',
    width <= MOST_EXHAUSTIVE_INPUTS && 'every',
    'random',
  ];
  const offered: SourceName[] = [
    'typed',
    ...(useAidOff('generate') ? [] : others.filter((name) => name !== false)),
  ];
  const liked = [
    chosen,
    text.trim() !== '' && 'typed',
    'generated',
    width <= FEW_INPUTS && 'every',
    'random',
  ];
  const source = liked.flatMap((name) => offered.filter((each) => each === name)).at(0) ?? 'typed';

  const isRead = source === 'typed' && text.trim() !== '';
  const reading = useTask('readTest', isRead ? own : null, text).value;
  const plan = reading?.value?.plan;
  const design = useMemo(() => {
    const brought = plan ? makeDesign(own.circuit, plan) : own;
    return designKey(brought) === designKey(own) ? own : brought;
  }, [own, plan]);
  const all = {
    typed: () => (isRead ? reading?.value?.steps : NONE),
    generated: () => generated,
    every: () => everyOf(own),
    random: () => randomOf(own),
  }[source]();
  const most = Math.min(MOST_VECTORS, Math.ceil(MOST_CELLS / useShownFaults().faults.length));
  const steps = useMemo(() => (all && all.length > most ? all.slice(0, most) : all), [all, most]);
  return { source, offered, design, steps, count: all?.length ?? 0, problems: reading?.problems ?? [] };
}
