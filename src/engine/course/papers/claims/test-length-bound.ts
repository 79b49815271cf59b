import { figureText, isAtMost } from '../figures';
import { columnsOf, printedRows, type Figure, type PaperTable } from '../table';
import { ORIGINALS } from './initialization';

/** The paper counts clock pulses, and a test's last vector needs none. */
const pulsesOf = (vectors?: Figure): number | undefined =>
  typeof vectors === 'number' ? vectors - 1 : undefined;

export const BOUNDS: PaperTable = {
  paper: 'Hudli and Seth: Testability Analysis of Synchronous Sequential Circuits Based On Structural Data',
  title: 'Table 2: test length bounds',
  claim:
    'A circuit’s structure alone gives an upper bound on the length of the test that any of its faults needs.',
  claims: [
    {
      text: 'The procedure gives the printed bound',
      holds: ({ bound }, printed) => (printed.bound === undefined ? undefined : bound === printed.bound),
      why: () => 'The table below says what is known of each.',
    },
    {
      text: 'No fault needs a longer test than the bound',
      holds: ({ longest, bound }, printed) => isAtMost(pulsesOf(longest), printed.bound ?? bound),
      why: ([{ label, ours, printed }]) =>
        `A fault of ${label} has no test shorter than ${ours.longest} vectors, and the ${printed.bound ? 'printed ' : ''}bound is ${figureText(printed.bound ?? ours.bound ?? 0)}. It is a measure of testability, and no guarantee.`,
    },
  ],
  method:
    'Our reading of the paper’s procedure. The longest test is the shortest test of the hardest fault, by exhaustive search, on circuits small enough for that; it is held to the printed bound where there is one, and may exceed it by its last vector, which needs no clock pulse. The paper’s Table 1 has two unpublished circuits, and the last column of this one is another paper’s measure.',
  circuits: 'netlists',
  columns: columnsOf({
    flipFlops: 'Flip-flops',
    submachines: 'Submachines',
    largest: 'Largest’s bound',
    smallest: 'Smallest’s bound',
    bound: 'Overall bound',
  }),
  evidence: columnsOf({ longest: 'Longest test needed' }),
  chart: [
    {
      title: 'Bound on the length of a test',
      key: 'bound',
      evidence: 'longest',
      isLogarithmic: true,
      limits: [0, 1e8],
    },
  ],
  examples: ['shift-register', 'two-paths', 'counter', 'traffic-light', 'token-ring'].map(
    (name) => `${name}.bench`,
  ),
  rows: printedRows(
    `
      s208 8 8 3 3 24 | s420 16 16 3 3 48 | s510 6 1 729 729 729 | s526 21 15 27 3 93
      s641 19 5 14348907 1 14348908 | s820 19 1 243 243 243 | s953 29 24 729 1 730 | s1196 18 18 1 1 5
      s1488 6 1 729 729 729 | s5378 179 54 1.4×10¹⁶ 1 1.4×10¹⁶`,
    ORIGINALS,
  ),
};
