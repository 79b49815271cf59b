// The six papers' tables, as printed. Times in seconds are left out: they describe machines of the 1990s.

import { printedRows, type PaperTable } from './table';

const CLOCK_PARTITIONING = 'Einspahr, Seth and Agrawal: Clock Partitioning for Testability';
const ORIGINALS = { s420: { standIn: 's420.1' }, s838: { standIn: 's838.1' } };
const OTHER_SAMPLE = 'The paper does not name its 50 random faults, so only the trend can be compared.';
const HEURISTIC = 'The paper’s count is heuristic; ours comes from integer programming.';
const OTHER_GATES =
  'The paper mapped each machine to a cell library with SIS. Our gates, and so our faults, are others.';
const OTHER_HARD_FAULTS =
  'The paper finds its hard faults and time-outs in seconds, on its own machine; we count backtracks and steps.';
const OTHER_DESIGNS =
  'The paper’s eight designs are unpublished, so these are our examples beside its range.';
const TAKASE = 'Takase, Hayashi and Shinogi: A Clock Partitioning Method Using Initialization Complexity';

export const PAPER_TABLES = {
  'clock-partitioning-1': {
    paper: CLOCK_PARTITIONING,
    title: 'Table 1: acyclic partitions',
    method: 'The fewest clock groups that are each acyclic, self-loops aside.',
    circuits: 'netlists',
    columns: [
      { title: 'Flip-flops' },
      { title: 'Self-loops' },
      { title: 'Acyclic partitions', fewerIsBetter: true, reason: HEURISTIC },
    ],
    sizeColumn: 0,
    rows: printedRows(`
      s27 3 3 2 | s208.1 8 8 1 | s298 14 14 2 | s344 15 15 3 | s349 15 15 3
      s382 21 15 4 | s386 6 6 6 | s400 21 15 4 | s420.1 16 16 1 | s444 21 15 4
      s510 6 6 6 | s526 21 21 2 | s641 19 15 5 | s713 19 15 5 | s820 5 5 5
      s832 5 5 5 | s953 6 6 6 | s1196 17 0 1 | s1238 17 0 1 | s1423 74 71 10
      s1488 6 6 6 | s1494 6 6 6 | s5378 179 0 3 | s13207 669 310 11 | s13207.1 663 285 11
      s15850 597 438 17 | s15850.1 533 378 17 | s35932 1440 288 2 | s38584 1452 1098 15 | s38584.1 1428 1072 15`),
  },
  'clock-partitioning-2': {
    paper: CLOCK_PARTITIONING,
    title: 'Table 2: one clock against two',
    method:
      'The directed search on 50 faults drawn with seed 1. s208.1 has no reset, so it starts from zeros.',
    circuits: 'netlists',
    columns: [
      { title: 'Detected, one clock', reason: OTHER_SAMPLE },
      { title: 'Detected, two', reason: OTHER_SAMPLE },
      { title: 'Vectors, one clock', reason: OTHER_SAMPLE },
      { title: 'Vectors, two', reason: OTHER_SAMPLE },
      { title: 'Two detect no fewer', reason: OTHER_SAMPLE },
    ],
    rows: printedRows(
      `
      s208.1 33 35 382 314 yes | s298 41 46 282 182 yes | s344 42 43 206 146 yes
      s386 41 44 212 182 yes | s444 40 40 346 282 yes`,
      { 's208.1': { start: 'reset' } },
    ),
  },
  'clock-partitioning-3': {
    paper: CLOCK_PARTITIONING,
    title: 'Table 3: scan that breaks all cycles',
    method: 'The fewest flip-flops to scan so that the rest is one, or two, acyclic groups.',
    circuits: 'netlists',
    columns: [
      { title: 'Flip-flops' },
      { title: 'Scanned, one clock', fewerIsBetter: true, reason: HEURISTIC },
      { title: 'Scanned, two', fewerIsBetter: true, reason: HEURISTIC },
    ],
    sizeColumn: 0,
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
  },
  'initialization-2': {
    paper: TAKASE,
    title: 'Table 2: complexity and clock groups',
    method: 'Flip-flops by their Cmax, and the groups for M = 4 that are not empty.',
    circuits: 'netlists',
    columns: ['Flip-flops', 'Cmax = 1', 'Finite, above 1', 'Infinite', 'Groups'].map((title) => ({ title })),
    rows: printedRows(
      `
      s208 8 0 8 0 2 | s420 16 0 16 0 4 | s838 32 0 32 0 8
      s5378 179 33 146 0 7 | s9234 228 20 36 172 3 | s15850 597 4 225 368 10`,
      ORIGINALS,
    ),
  },
  'initialization-3': {
    paper: TAKASE,
    title: 'Table 3: fault detectability',
    method: 'An exhaustive search over pairs of states, with one clock and with the groups for M = 4.',
    circuits: 'netlists',
    columns: [
      'Faults',
      '3v-untestable, one clock',
      'Undetectable',
      '3v-untestable, groups',
      'Undetectable, groups',
    ].map((title) => ({ title })),
    rows: printedRows('s280 215 78 65 14 0 | s420 430 251 226 28 0', { s280: { circuit: 's208' } }),
  },
  'test-length-bound-2': {
    paper: 'Hudli and Seth: Testability Analysis of Synchronous Sequential Circuits Based On Structural Data',
    title: 'Table 2: test length bounds',
    method:
      'Our reading of the paper’s algorithm. Its Table 1 has two unpublished circuits, and the last column of this one is another paper’s measure.',
    circuits: 'netlists',
    columns: ['Flip-flops', 'Submachines', 'Largest’s bound', 'Smallest’s bound', 'Overall bound'].map(
      (title) => ({ title }),
    ),
    rows: printedRows(
      `
      s208 8 8 3 3 24 | s420 16 16 3 3 48 | s510 6 1 729 729 729 | s526 21 15 27 3 93
      s641 19 5 14348907 1 14348908 | s820 19 1 243 243 243 | s953 29 24 729 1 730 | s1196 18 18 1 1 5
      s1488 6 1 729 729 729 | s5378 179 54 1.4×10¹⁶ 1 1.4×10¹⁶`,
      {
        ...ORIGINALS,
        s526: {
          reason:
            'The heaviest chain of submachines alone is above the printed bound, and parallel ones add to it.',
        },
        s820: { reason: 'A misprint: the printed bounds are those of five flip-flops.' },
        s1196: {
          reason:
            'Every submachine counts 1, so the bound is the longest chain. The paper does not show how it gets more.',
        },
        s5378: {
          reason:
            'The largest submachine of the distributed circuit is far larger than the printed bound allows.',
        },
      },
    ),
  },
  'parallel-sat-1': {
    paper: 'Venkatraman, Seth and Agrawal: Parallel Test Generation With Low Communication Overhead',
    title: 'Table 1: one processor against six',
    method:
      'Every fault that PODEM gives up on within 10 backtracks, on virtual processors that are timed in steps.',
    circuits: 'netlists',
    columns: [
      'Hard faults',
      'Settled by F1, on one',
      'Settled by F1, on six',
      'Dropped, on one',
      'Dropped, on six',
      'Speed-up',
    ].map((title) => ({ title, reason: OTHER_HARD_FAULTS })),
    rows: printedRows(`
      c432 12 9 12 1 0 12.34 | c499 20 17 20 0 0 8.52 | c880 0 0 0 0 0 – | c1908 37 36 37 1 0 4.70
      c2670 94 71 94 0 0 2.22 | c3540 166 166 166 0 0 1.29 | c5315 82 82 82 0 0 1.41
      c6288 10 2 9 3 0 5.16 | c7552 650 621 637 22 0 2.36`),
  },
  'gated-clock-1-2': {
    paper: 'Favalli, Benini and De Micheli: Design for testability of gated-clock FSMs',
    title: 'Tables 1 and 2: testing the variants',
    method: 'Exact tests from reset, with the default budget. The paper’s machine “test” is unpublished.',
    circuits: 'state tables',
    columns: [
      'Vectors, original',
      'Vectors, controllable',
      'Coverage, controllable',
      'Vectors, observable',
      'Coverage, observable',
    ].map((title) => ({ title, reason: OTHER_GATES })),
    rows: printedRows(`
      bbtas 41 28 100 49 98.1 | bbara 178 109 100 187 99.0 | bbsse 177 187 100 241 98.7
      lion9 104 102 100 133 98.3 | keyb 281 302 100 315 100 | styr 146 818 100 882 98.0
      s420 218 288 100 310 98.7 | scf 934 1020 100 1125 98.2`),
  },
  'datapath-scan-1': {
    paper: 'Flottes, Pires, Rouzeyre and Volpe: Scanning Datapaths',
    title: 'Table 1: scan selection',
    method: 'The dichotomic search, from all flip-flops and from the preselected registers.',
    circuits: 'examples',
    columns: [
      ...['Scanned, from all', 'Scanned, preselected', 'Runs, from all', 'Runs, preselected'].map(
        (title) => ({ title, reason: OTHER_DESIGNS }),
      ),
      { title: 'Preselection scans no more', reason: OTHER_DESIGNS },
      {
        title: 'Preselection takes fewer runs',
        reason:
          'From an unknown start the preselected registers can fall short, and widening them costs runs.',
      },
    ],
    rows: ['datapath', 'diffeq', 'filter'].map((label) => ({
      label,
      printed: ['1–19', '1–14', '6–8', '3–5', 'yes', 'yes'],
    })),
  },
} satisfies Record<string, PaperTable>;

export type TableName = keyof typeof PAPER_TABLES;

export const TABLE_NAMES = Object.keys(PAPER_TABLES) as TableName[];
