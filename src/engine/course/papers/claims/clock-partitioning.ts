import { isAtMost, isBelow } from '../figures';
import { columnsOf, printedRows, type PaperTable } from '../table';
import { rangeText } from '../verdict';

const paper = 'Einspahr, Seth and Agrawal: Clock Partitioning for Testability';

export const SAMPLES = 20;
export const SAMPLE_SIZE = 50;
/** The least that the paper saves, in percent. */
const LEAST_SAVING = 14;

const WITH_CYCLES = ['traffic-light', 'token-ring', 'arbiter', 'counter'].map((name) => `${name}.bench`);

export const ACYCLIC_PARTITIONS: PaperTable = {
  paper,
  title: 'Table 1: acyclic partitions',
  claim: 'Few circuits split into two groups that are both free of cycles; most need more clocks.',
  claims: [
    {
      text: 'Two clocks are too few',
      holds: ({ groups }) => isBelow(2, groups),
      why: () => 'The search finds groups for them with one clock or two.',
    },
  ],
  method:
    'The clock groups that are each acyclic, self-loops aside: by the paper’s heuristic, which peels off one feedback vertex set after another, and by our search for the fewest. Ours is proved optimal unless it has a lower bound beside it.',
  circuits: 'netlists',
  columns: columnsOf({ flipFlops: 'Flip-flops', selfLoops: 'Self-loops', groups: 'Acyclic partitions' }),
  chart: [{ title: 'Clocks that leave every group acyclic', key: 'groups' }],
  examples: WITH_CYCLES,
  rows: printedRows(`
      s27 3 3 2 | s208.1 8 8 1 | s298 14 14 2 | s344 15 15 3 | s349 15 15 3
      s382 21 15 4 | s386 6 6 6 | s400 21 15 4 | s420.1 16 16 1 | s444 21 15 4
      s510 6 6 6 | s526 21 21 2 | s641 19 15 5 | s713 19 15 5 | s820 5 5 5
      s832 5 5 5 | s953 6 6 6 | s1196 17 0 1 | s1238 17 0 1 | s1423 74 71 10
      s1488 6 6 6 | s1494 6 6 6 | s5378 179 0 3 | s13207 669 310 11 | s13207.1 663 285 11
      s15850 597 438 17 | s15850.1 533 378 17 | s35932 1440 288 2 | s38584 1452 1098 15 | s38584.1 1428 1072 15`),
};

export const TWO_CLOCKS: PaperTable = {
  paper,
  title: 'Table 2: one clock against two',
  claim: 'With two clocks, a test generator detects more faults with 14 to 35% fewer vectors.',
  claims: [
    {
      text: 'Two clocks detect more faults',
      holds: ({ detectedByOne, detectedByTwo }) => isBelow(detectedByOne, detectedByTwo),
      why: (failing) =>
        failing.every(({ ours }) => ours.detectedByOne === SAMPLE_SIZE)
          ? `There one clock already detects all ${SAMPLE_SIZE}.`
          : failing.every(({ ours }) => ours.detectedByOne === ours.detectedByTwo)
            ? 'They detect as many there.'
            : 'They can do all that one clock can, but in as many steps the search finds no more.',
    },
    {
      text: `They save ${LEAST_SAVING}% of the vectors or more`,
      holds: ({ saved }) => isAtMost(LEAST_SAVING, saved),
      why: (failing) =>
        `At equal coverage they save ${rangeText(failing, 'saved')}%, and ${rangeText(failing, 'savedByWalk')}% with Contest’s greedy walk alone. ` +
        `A single fault’s shortest test does shrink, by ${rangeText(failing, 'shortened')}%. Why the paper’s generator gains what ours do not is unknown.`,
    },
  ],
  method: `Medians of ${SAMPLES} samples of ${SAMPLE_SIZE} faults, with the range that holds eight samples in ten. The directed search gets as many steps with one clock as with the heuristic’s two. Vectors are counted at equal coverage: each sequence is compacted for the faults that both detect. The printed saving is worked out from the printed vectors. s208.1 has no reset, so it starts from zeros.`,
  circuits: 'netlists',
  columns: columnsOf({
    detectedByOne: 'Detected, one clock',
    detectedByTwo: 'Detected, two',
    vectorsOfOne: 'Vectors, one clock',
    vectorsOfTwo: 'Vectors, two',
    noFewer: 'Two detect no fewer',
    saved: 'Vectors saved, %',
  }),
  evidence: columnsOf({ savedByWalk: 'Saved by the walk alone, %', shortened: 'Shortest tests shrink, %' }),
  chart: [
    {
      title: `Faults detected of at most ${SAMPLE_SIZE}, from one clock to two`,
      from: 'detectedByOne',
      key: 'detectedByTwo',
    },
    { title: 'Vectors saved by two clocks, %', key: 'saved', limits: [-100, 100] },
  ],
  examples: ['traffic-light', 'token-ring', 'johnson', 'counter'].map((name) => `${name}.bench`),
  rows: printedRows(
    `
      s208.1 33 35 382 314 yes 18 | s298 41 46 282 182 yes 35 | s344 42 43 206 146 yes 29
      s386 41 44 212 182 yes 14 | s444 40 40 346 282 yes 18`,
    { 's208.1': { start: 'reset' } },
  ),
};

export const SCAN_WITH_CLOCKS: PaperTable = {
  paper,
  title: 'Table 3: scan that breaks all cycles',
  claim: 'With a second clock, fewer flip-flops have to be scanned to break every cycle.',
  claims: [
    {
      text: 'Two clocks need less scan than one',
      holds: ({ scanOfOne, scanOfTwo }) => (scanOfOne === 0 ? undefined : isBelow(scanOfTwo, scanOfOne)),
    },
  ],
  method:
    'The flip-flops to scan so that the rest is one, or two, acyclic groups: by the paper’s heuristic, a feedback vertex set of each group, and by our search for the fewest. Ours is proved optimal unless it has a lower bound beside it.',
  circuits: 'netlists',
  columns: columnsOf({ flipFlops: 'Flip-flops', scanOfOne: 'Scanned, one clock', scanOfTwo: 'Scanned, two' }),
  chart: [
    { title: 'Scan flip-flops with one clock', key: 'scanOfOne', isLogarithmic: true },
    { title: 'Scan flip-flops with two', key: 'scanOfTwo', scaledLike: 'scanOfOne', isLogarithmic: true },
  ],
  examples: WITH_CYCLES,
  rows: printedRows(
    `
      s27 3 1 0 | s208.1 8 0 0 | s298 14 1 0 | s344 15 5 2 | s349 15 5 2
      s382 21 9 6 | s386 6 5 4 | s400 21 9 6 | s420.1 16 0 0 | s444 21 9 6
      s510 6 5 4 | s526 21 3 0 | s641 19 7 3 | s713 19 7 3 | s820 5 4 3
      s832 5 4 3 | s953 6 5 4 | s1196 17 0 0 | s1238 17 0 0 | s1423 74 39 27
      s1488 6 5 4 | s1494 6 5 4 | s5378 179 31 2 | s13207 669 70 30 | s13207.1 663 69 29
      s15850 597 118 80 | s15850.1 533 118 78 | s35932 1440 297 0 | s38564 1452 374 162 | s38564.1 1426 374 160`,
    { s38564: { circuit: 's38584' }, 's38564.1': { circuit: 's38584.1' } },
  ),
};
