import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { isEffect, UNKNOWN, valueName } from '../../../engine/atpg/podem/values';
import type { Row } from '../../../engine/course/worked/generation/log';
import { Narrator, type Cells } from '../../../engine/course/worked/generation/narration';
import { valuesAfter } from '../../../engine/course/worked/generation/reading';
import type { AlgorithmName } from '../../../engine/formats/documents/worked-place';
import { Segmented } from '../../kit/controls';
import type { TermName } from '../../kit/glossary';
import { SaveTable } from '../../kit/saving';
import { classes, shortened } from '../../kit/text';
import { Term } from '../../kit/Tip';
import type { Subject } from './subject';
import '../shared/shared.css';
import './generation.css';

/** The newest rows are drawn, and the CSV has all. */
const MOST_ROWS = 40;
const MOST_IN_CELL = { earlier: 6, newest: 24 };

type ListKey = Exclude<keyof Cells, 'outcome'>;

export function columnsOf(name: AlgorithmName): [key: ListKey, title: string, term?: TermName][] {
  const all: ReturnType<typeof columnsOf> = [
    name === 'd'
      ? ['objective', 'Aim']
      : ['objective', name === 'fan' ? 'Objectives' : 'Objective', 'objective'],
    name === 'd' ? ['assignment', 'Cube', 'cube'] : ['assignment', 'Assignment'],
    ['implications', 'Implications', 'implication'],
    ['dFrontier', 'D-frontier', 'dFrontier'],
    ['jFrontier', 'J-frontier', 'jFrontier'],
  ];
  return name === 'podem' ? all.slice(0, -1) : all;
}

interface Props extends Subject {
  readonly rows: readonly Row[];
  /** What of the last row the student is to find out. */
  readonly hides?: 'dead end' | 'consequences';
  readonly onPick?: (row: number) => void;
}

/** The search so far, as the textbook's table, or as the test cube after each step. */
export function StepTable(props: Props): ReactElement {
  const [asCubes, setAsCubes] = useState(false);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => void scroller.current?.scrollTo({ top: scroller.current.scrollHeight }),
    [props.rows.length, props.hides, asCubes],
  );
  return (
    <section className="step-table" aria-label="Steps">
      <div className="scroller" ref={scroller} tabIndex={0} role="group" aria-label="Table of the steps">
        {asCubes ? <TestCubes {...props} /> : <Steps {...props} />}
      </div>
      <Segmented
        label="Form of the table"
        value={asCubes}
        options={[
          [false, 'Steps'],
          [true, 'Values'],
        ]}
        onChange={setAsCubes}
      />
    </section>
  );
}

function Steps({ circuit, fault, name, rows, hides, onPick }: Props): ReactElement {
  const [narrator, columns] = [new Narrator(circuit, fault, name), columnsOf(name)];
  const first = Math.max(0, rows.length - MOST_ROWS);
  const csv = (): string[][] => [
    ['Step', ...columns.map(([, title]) => title), 'Outcome'],
    ...rows.slice(0, hides ? -1 : undefined).map((row, at) => {
      const cells = narrator.cells(row);
      return [String(at + 1), ...columns.map(([key]) => cells[key].join(' ')), cells.outcome];
    }),
  ];
  return (
    <table className="steps">
      <thead>
        <tr>
          <td>
            <SaveTable label="steps" rows={csv} />
          </td>
          {columns.map(([key, title, term]) => (
            <th key={key}>{term ? <Term name={term}>{title}</Term> : title}</th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.slice(first).map((row, offset) => {
          const [cells, isLast] = [narrator.cells(row), first + offset === rows.length - 1];
          const most = MOST_IN_CELL[isLast ? 'newest' : 'earlier'];
          const isAsked = isLast && hides === 'consequences';
          const isTold =
            !isLast || !hides || (!isAsked && (row.deadEnd === null || row.deadEnd === 'conflict'));
          return (
            <tr
              key={first + offset}
              aria-current={isLast}
              className={row.kind}
              onClick={() => onPick?.(first + offset)}
            >
              <th>{first + offset + 1}</th>
              {columns.map(([key], column) => (
                <td key={key} className={key}>
                  {isAsked && column > 1
                    ? '?'
                    : cells[key].slice(0, most).map((text, at) => (
                        <span key={at} className={classes(/=D/.test(text) && 'effect')}>
                          {text}{' '}
                        </span>
                      ))}
                  {!isAsked && cells[key].length > most && <i>+{cells[key].length - most}</i>}
                  {!isAsked && cells[key].length === 0 && key.endsWith('Frontier') && <i>∅</i>}
                </td>
              ))}
              <td className={classes('outcome', row.deadEnd && 'dead')}>{isTold && cells.outcome}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** A column for each line that has had a value. What a step sets is bold. */
function TestCubes({ circuit, rows: all, hides }: Props): ReactElement {
  const rows = hides === 'consequences' ? all.slice(0, -1) : all;
  const first = Math.max(0, rows.length - MOST_ROWS);
  const cubes = rows.slice(first).map((_, offset) => valuesAfter(circuit, rows, first + offset));
  const nets = [...circuit.names.keys()].filter(
    (net) => circuit.netCount <= 30 || cubes.some((values) => values[net] !== UNKNOWN),
  );
  return (
    <table className={classes('bit-table test-cubes', nets.length <= 14 && 'upright')}>
      <thead>
        <tr>
          <td />
          {nets.map((net) => (
            <th key={net}>
              <span>{shortened(circuit.names[net], 10)}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {cubes.map((values, offset) => {
          const changed = new Set(rows[first + offset].changes.map(([net]) => net));
          return (
            <tr key={offset}>
              <th>{first + offset + 1}</th>
              {nets.map((net) => (
                <td
                  key={net}
                  className={classes(
                    isEffect(values[net]) && 'effect',
                    values[net] !== UNKNOWN && (changed.has(net) ? 'fresh' : 'known'),
                  )}
                >
                  {valueName(values[net])}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
