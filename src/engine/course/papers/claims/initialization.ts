import { isAtMost, isBelow } from '../figures';
import { columnsOf, printedRows, type Claim, type PaperTable } from '../table';

const paper = 'Takase, Hayashi and Shinogi: A Clock Partitioning Method Using Initialization Complexity';

export const ORIGINALS = { s420: { standIn: 's420.1' }, s838: { standIn: 's838.1' } };
const MOST_GROUPS = 10;

const whyNoGain: Claim['why'] = (failing) =>
  failing.every(({ ours }) => isAtMost(ours.groups, 1))
    ? 'At M = 4 the method makes no second group there.'
    : 'Those faults are proved untestable with the groups too.';

export const CLOCK_GROUPS: PaperTable = {
  paper,
  title: 'Table 2: complexity and clock groups',
  claim:
    'Grouping flip-flops by how hard they are to initialize takes few clocks, however large the circuit.',
  claims: [
    {
      text: `${MOST_GROUPS} groups are enough`,
      holds: ({ groups }) => isAtMost(groups, MOST_GROUPS),
      why: () => 'Their flip-flops’ complexities lie too far apart for that at M = 4.',
    },
    {
      text: 'The number of groups is the printed one',
      holds: ({ groups }, printed) => (printed.groups === undefined ? undefined : groups === printed.groups),
      why: () => 'The table below says what differs.',
    },
  ],
  method: 'Flip-flops by their Cmax, and the groups for M = 4 that are not empty.',
  circuits: 'netlists',
  columns: columnsOf({
    flipFlops: 'Flip-flops',
    direct: 'Cmax = 1',
    finite: 'Finite, above 1',
    infinite: 'Infinite',
    groups: 'Groups',
  }),
  chart: [
    { title: 'Clock groups', key: 'groups' },
    { title: 'Flip-flops in them', key: 'finite', isLogarithmic: true },
  ],
  examples: ['johnson', 'counter', 'shift-register', 'traffic-light', 'two-paths'].map(
    (name) => `${name}.bench`,
  ),
  rows: printedRows(
    `
      s208 8 0 8 0 2 | s420 16 0 16 0 4 | s838 32 0 32 0 8
      s5378 179 33 146 0 7 | s9234 228 20 36 172 3 | s15850 597 4 225 368 10`,
    ORIGINALS,
  ),
};

export const DETECTABILITY: PaperTable = {
  paper,
  title: 'Table 3: fault detectability',
  claim: 'Clock groups by initialization complexity leave fewer faults untestable, and none undetectable.',
  claims: [
    {
      text: 'The groups leave fewer faults untestable',
      holds: ({ untestable, untestableWithGroups }) =>
        untestable === 0 ? undefined : isBelow(untestableWithGroups, untestable),
      why: whyNoGain,
    },
    {
      text: 'They leave no fault undetectable',
      holds: ({ undetectable, undetectableWithGroups }) =>
        undetectable === 0 ? undefined : isAtMost(undetectableWithGroups, 0),
      why: whyNoGain,
    },
  ],
  method:
    'With one clock, and with the groups for M = 4. Every untestable fault has a proof: by an exhaustive search over pairs of states, or by the automatic flow where the circuit has many inputs. A range means that some faults were not decided.',
  circuits: 'netlists',
  columns: columnsOf({
    faults: 'Faults',
    untestable: '3v-untestable, one clock',
    undetectable: 'Undetectable',
    untestableWithGroups: '3v-untestable, groups',
    undetectableWithGroups: 'Undetectable, groups',
  }),
  evidence: columnsOf({ groups: 'Groups' }),
  chart: [
    {
      title: 'Untestable under three-valued simulation, from one clock to the groups',
      from: 'untestable',
      key: 'untestableWithGroups',
      isLogarithmic: true,
    },
    {
      title: 'Undetectable by any sequence, from one clock to the groups',
      from: 'undetectable',
      key: 'undetectableWithGroups',
      isLogarithmic: true,
    },
  ],
  examples: ['johnson', 'counter', 'token-ring'].map((name) => `${name}.bench`),
  rows: printedRows('s280 215 78 65 14 0 | s420 430 251 226 28 0', { s280: { circuit: 's208' } }),
};
