import { useMemo, useState, type ReactElement } from 'react';
import type { Design } from '../../../engine/circuit/design';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { clocksName, stepValues, type Step } from '../../../engine/circuit/steps';
import { endName, observedEnds } from '../../../engine/course/worked/logic';
import { range } from '../../../engine/support/lists';
import { listed } from '../../../engine/support/words';
import { setStep, useShownFaults } from '../../../state/features/worked';
import { reportFailure } from '../../../state/workspace/activity';
import { useTask } from '../../../state/workspace/computed';
import { Pane } from '../../kit/panels';
import { Table, type Column } from '../../kit/Table';
import { clocksMark } from '../../pictures/roles';
import './simulation.css';

interface Props {
  readonly design: Design;
  readonly steps: readonly Step[];
  readonly fault: Fault | null;
  readonly step: number;
  readonly detections?: readonly Int32Array[];
}

/** A line for each vector and its response. What is not a plain clock cycle is said in a comment. */
function plainList(design: Design, steps: readonly Step[], responses: readonly string[]): string {
  const lines = steps.map((step, index) => {
    const remarks = [step.reset && 'after a reset', step.clocks && clocksName(design, step.clocks)].filter(
      Boolean,
    );
    return `${stepValues(step)} ${responses[index]}${remarks.length > 0 ? ` # ${remarks.join(', ')}` : ''}\n`;
  });
  return lines.join('');
}

const differ = (seen?: string, good?: string): boolean => Number(seen) + Number(good) === 1;

/** The bits that are surely wrong stand out. */
function marked(seen: string, good: string): (string | ReactElement)[] {
  return [...seen].map((bit, at) => (differ(bit, good[at]) ? <mark key={at}>{bit}</mark> : bit));
}

function WrongOutputs({ names }: { names: readonly string[] }): ReactElement {
  return (
    <span className="name response" title={listed(names, 40)}>
      {names.length > 0 && <mark>{names[0]}</mark>}
      {names.length > 1 && ` +${names.length - 1}`}
    </span>
  );
}

/** In bits. A longer response does not fit its column, so the wrong outputs are named instead. */
const WIDEST_RESPONSE = 10;
const REM_PER_BIT = 0.75;

export function Responses({ design, steps, fault, step, detections }: Props): ReactElement {
  const { faults } = useShownFaults();
  const [good, seen] = [
    useTask('responses', design, null, steps).value,
    useTask('responses', design, fault, steps).value,
  ];
  const [copied, setCopied] = useState<unknown>();
  const rows = useMemo(() => range(steps.length), [steps]);
  const columns = useMemo((): Column<number>[] => {
    const bits = (title: string, textOf: (row: number) => string, against = textOf): Column<number> => ({
      title,
      width: `minmax(${1.6 + REM_PER_BIT * Math.max(title.length, Math.min(WIDEST_RESPONSE, textOf(0).length))}rem, ${Math.max(6, textOf(0).length)}fr)`,
      cell: (row) => (
        <span className="name response" title={textOf(row)}>
          {marked(textOf(row), against(row))}
        </span>
      ),
      text: textOf,
    });
    const expected = (row: number): string => good?.[row] ?? '';
    const faulty = bits('Faulty', (row) => seen?.[row] ?? '', expected);
    const names = observedEnds(design).map((end) => endName(design.circuit, end));
    const wrongAt = (row: number): string[] =>
      names.filter((_, at) => differ(seen?.[row][at], expected(row)[at]));
    const named: Column<number> = {
      ...{ title: 'Wrong at', width: 'minmax(9rem, 16fr)', text: (row) => wrongAt(row).join(', ') },
      cell: (row) => <WrongOutputs names={wrongAt(row)} />,
    };
    const markOf = (row: number): string =>
      `${steps[row].reset ? 'R ' : ''}${clocksMark(design, steps[row].clocks)}`;
    return [
      { title: 'No.', width: '4.4rem', numeric: true, cell: (row) => row + 1 },
      bits('Vector', (row) => stepValues(steps[row])),
      ...(steps.some(({ clocks, reset }) => clocks ?? reset)
        ? [{ title: 'Clock', width: '5.2rem', cell: markOf }]
        : []),
      bits('Response', expected),
      ...(fault === null ? [] : [names.length > WIDEST_RESPONSE ? named : faulty]),
      {
        ...{
          title: 'Detects',
          width: '6.4rem',
          numeric: true,
          cell: (row) => detections?.[row].length ?? '',
        },
        text: (row) =>
          Array.from(detections?.[row] ?? [], (index) => faultName(design.circuit, faults[index])).join(', '),
      },
    ];
  }, [design, steps, fault, good, seen, detections, faults]);
  // Plain http has no clipboard, and the CSV remains.
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(plainList(design, steps, good ?? []));
    setCopied(good);
  };
  const tools = (
    <button
      className="small"
      aria-live="polite"
      disabled={!good}
      onClick={() => void copy().catch(reportFailure('Copying'))}
    >
      {good && copied === good ? 'Copied' : 'Copy as text'}
    </button>
  );
  return (
    <Pane label="Vectors and responses" tools={tools}>
      <Table label="Responses" {...{ rows, columns }} isSelected={(row) => row === step} onSelect={setStep} />
    </Pane>
  );
}
