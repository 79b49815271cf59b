import { columnsOf, type PaperTable } from '../table';
import { totalOf } from '../verdict';

export const SCAN_SELECTION: PaperTable = {
  paper: 'Flottes, Pires, Rouzeyre and Volpe: Scanning Datapaths',
  title: 'Table 1: scan selection',
  claim: 'Preselecting registers saves runs of the test generator, and scans no more flip-flops.',
  claims: [
    { text: 'Preselection takes fewer runs', holds: ({ fewerRuns }) => fewerRuns === 'yes' },
    {
      text: 'It scans no more flip-flops',
      holds: ({ scansNoMore }) => scansNoMore === 'yes',
      why: (failing) =>
        `Each search scans the first few of a ranked list, needed or not. Without the needless ones, ${totalOf(failing, 'neededPreselected')} of the preselected remain there, and ${totalOf(failing, 'neededFromAll')} of all.`,
    },
  ],
  method:
    'The dichotomic search from reset, among all flip-flops and among the preselected registers. Dropping the members that are not needed is a further step of ours, whose runs are not counted. The paper’s eight designs are unpublished, so these are our examples beside its range.',
  circuits: 'examples',
  columns: columnsOf({
    scanFromAll: 'Scanned, from all',
    scanPreselected: 'Scanned, preselected',
    runsFromAll: 'Runs, from all',
    runsPreselected: 'Runs, preselected',
    scansNoMore: 'Preselection scans no more',
    fewerRuns: 'Preselection takes fewer runs',
  }),
  evidence: columnsOf({
    neededFromAll: 'After dropping, from all',
    neededPreselected: 'After dropping, preselected',
  }),
  chart: [
    {
      title: 'Generator runs, from all flip-flops to the preselected',
      from: 'runsFromAll',
      key: 'runsPreselected',
    },
    { title: 'Scan flip-flops, from all to the preselected', from: 'scanFromAll', key: 'scanPreselected' },
  ],
  examples: [],
  rows: ['datapath', 'diffeq', 'filter', 'solver', 'elliptic'].map((label) => ({
    label,
    start: 'reset',
    printed: ['1–19', '1–14', '6–8', '3–5', 'yes', 'yes'],
  })),
};
