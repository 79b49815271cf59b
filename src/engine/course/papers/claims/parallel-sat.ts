import { PAPER_REGIME } from '../../../labs/parallel-sat/settings';
import { UNKNOWN_CAUSE } from '../comparison';
import { isBelow } from '../figures';
import { columnsOf, printedRows, type PaperTable } from '../table';
import { rangeText, totalOf } from '../verdict';

export const SHARED_SEARCH: PaperTable = {
  paper: 'Venkatraman, Seth and Agrawal: Parallel Test Generation With Low Communication Overhead',
  title: 'Table 1: one processor against six',
  claim: 'Six processors that share a fault’s search are faster than one, and finish what it drops.',
  claims: [
    {
      text: 'Six are faster than one',
      holds: ({ speedUp }) => isBelow(1, speedUp),
      why: (failing) => `The speed-up there is ${rangeText(failing, 'speedUp')}. ${UNKNOWN_CAUSE}`,
    },
    {
      text: 'Six finish all that one drops',
      holds: ({ droppedByOne, droppedBySix }) => (droppedByOne === 0 ? undefined : droppedBySix === 0),
      untried: 'Not tried: one processor drops no fault here. The lab shows it with a shorter time-out.',
      why: (failing) =>
        `Of the ${totalOf(failing, 'droppedBySix')} faults that six still drop, ${totalOf(failing, 'droppedRedundant')} are redundant. A proof must visit its whole tree, so sharing makes it at most six times as fast. Why the paper’s solver finishes them is unknown.`,
    },
  ],
  method: `The faults that a run of PODEM leaves without backtracking, about as many in all as the paper’s, on virtual processors that are timed in steps. Each ordering gets ${PAPER_REGIME.timeOut.toLocaleString('en')} steps, in place of a second.`,
  circuits: 'netlists',
  isCombinational: true,
  columns: columnsOf({
    hard: 'Hard faults',
    firstOnOne: 'Settled by F1, on one',
    firstOnSix: 'Settled by F1, on six',
    droppedByOne: 'Dropped, on one',
    droppedBySix: 'Dropped, on six',
    speedUp: 'Speed-up',
  }),
  evidence: columnsOf({ droppedRedundant: 'Dropped on six, and redundant' }),
  chart: [
    {
      title: 'Faults dropped, from one processor to six',
      from: 'droppedByOne',
      key: 'droppedBySix',
      isLogarithmic: true,
    },
    { title: 'Speed-up on six processors', key: 'speedUp', isLogarithmic: true },
  ],
  examples: ['twin-adders.bench'],
  rows: printedRows(`
      c432 12 9 12 1 0 12.34 | c499 20 17 20 0 0 8.52 | c880 0 0 0 0 0 – | c1908 37 36 37 1 0 4.70
      c2670 94 71 94 0 0 2.22 | c3540 166 166 166 0 0 1.29 | c5315 82 82 82 0 0 1.41
      c6288 10 2 9 3 0 5.16 | c7552 650 621 637 22 0 2.36`),
};
