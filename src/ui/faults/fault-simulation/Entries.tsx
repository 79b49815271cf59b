import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { faultName } from '../../../engine/circuit/faults';
import type { Entry, Worksheet } from '../../../engine/course/worked/fault-simulation/worksheet';
import { counted } from '../../../engine/support/words';
import { useCircuit } from '../../../state/project/document';
import { selectFault, useSelectedFault } from '../../../state/workspace/selection';
import { classes, shortened } from '../../kit/text';
import { FaultChips } from '../shared/FaultChips';
import { BadGates } from './BadGates';
import './fault-simulation.css';

/** Of the lines before the present stop. */
const MOST_EARLIER = 100;
/** In lines. A circuit of homework size keeps its lists whole, and a larger one folds all but the newest. */
const HOMEWORK_SIZE = 60;

interface Props {
  readonly sheet: Worksheet;
  readonly stop: number;
}

/** The worksheet as far as it is written. The newest lines stay in view. */
export function Entries({ sheet, stop }: Props): ReactElement {
  const { entries, stops, detected, lines } = sheet;
  const isLast = stop === stops.length - 1;
  const written = entries.filter((entry) => entry.stop <= stop);
  const skipped = Math.max(0, written.filter((entry) => entry.stop < stop).length - MOST_EARLIER);
  // Where a pass is too long to look back over, its ending gathers the lines that differ, the outputs last.
  const isGathered = isLast && skipped > 0 && sheet.passes !== undefined && detected.length > 0;
  const shown = isGathered
    ? written
        .filter(({ faults }) => faults.length > 0)
        .sort((a, b) => Number(lines[a.line].isEnd) - Number(lines[b.line].isEnd))
        .slice(-MOST_EARLIER)
    : written.slice(skipped);
  const isCurrent = (entry: Entry): boolean => (isLast ? lines[entry.line].isEnd : entry.stop === stop);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    const first = isLast ? null : element?.querySelector<HTMLElement>('[aria-current=true]');
    const heading = element?.querySelector('thead')?.clientHeight ?? 0;
    element?.scrollTo({ top: first ? first.offsetTop - heading : element.scrollHeight });
  }, [sheet, stop, isLast]);
  const Body = sheet.passes ? Words : Lists;
  return (
    <div className="scroller worksheet" ref={scroller} tabIndex={0} role="group" aria-label="Lines">
      <Body {...{ sheet, shown, isCurrent }} />
      {isLast && (
        <div className="callout" data-testid="sheet-detected">
          <b>
            {counted(detected.length, 'fault')} detected{sheet.passes && ' in this pass'}
          </b>
          {isGathered && <span className="muted">Above are only lines that differ, the outputs last.</span>}
          <FaultChips faults={detected} limit={lines.length <= HOMEWORK_SIZE ? Infinity : 24} />
        </div>
      )}
    </div>
  );
}

interface BodyProps {
  readonly sheet: Worksheet;
  readonly shown: readonly Entry[];
  readonly isCurrent: (entry: Entry) => boolean;
}

function Words({ sheet: { lines, passes }, shown, isCurrent }: BodyProps): ReactElement {
  const [circuit, selected] = [useCircuit(), useSelectedFault()];
  const machines = passes?.machines[passes.shown] ?? [];
  return (
    <table
      className={classes(
        'bit-table words',
        machines.length <= 3 && 'upright',
        machines.length > 16 && 'tight',
      )}
    >
      <thead>
        <tr>
          <td />
          <th>
            <span>good</span>
          </th>
          {machines.map((fault) => (
            <th
              key={fault}
              className={classes(fault === selected && 'chosen')}
              onClick={() => selectFault(fault)}
            >
              <span>{shortened(faultName(circuit, fault), 16)}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown.map((entry) => {
          const [{ name, faults, isEnd }, [good, ...bits]] = [lines[entry.line], entry.word ?? ''];
          return (
            <tr key={entry.line} aria-current={isCurrent(entry)} className={classes(isEnd && 'end')}>
              <th>{shortened(name)}</th>
              <td className="good">{good}</td>
              {bits.map((bit, at) => (
                <td
                  key={at}
                  className={classes(bit !== good && 'differs', faults.includes(machines[at]) && 'injected')}
                >
                  {bit}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Lists({ sheet: { lines, good }, shown, isCurrent }: BodyProps): ReactElement {
  return (
    <table className="lists">
      <tbody>
        {shown.map((entry, at) => {
          const [line, { formula, faults, gates, isCritical }] = [lines[entry.line], entry];
          const isWhole = lines.length <= HOMEWORK_SIZE;
          const isTraced = isCritical !== undefined;
          const hasFormula = !isTraced && formula !== undefined && line.kind !== 'source';
          return (
            <tr
              key={entry.line}
              aria-current={isCurrent(entry)}
              className={classes(
                isTraced ? entry.stop !== shown[at - 1]?.stop && 'gate' : line.kind,
                line.isEnd && 'end',
                isCritical === false && 'idle',
              )}
            >
              <th className="name">
                {shortened(line.name)} <b className="bit">{good[entry.line]}</b>
              </th>
              <td>
                {hasFormula && <span className="formula">{formula} = </span>}
                {isTraced && (
                  <span className="formula">
                    {isCritical ? <b>critical</b> : 'not critical'}: {formula}{' '}
                  </span>
                )}
                {gates ? (
                  <BadGates
                    {...gates}
                    type={line.type}
                    limit={isWhole ? Infinity : isCurrent(entry) ? 17 : 3}
                  />
                ) : (
                  <FaultChips faults={faults} limit={isWhole ? Infinity : isCurrent(entry) ? 16 : 5} />
                )}
                {!gates && !isTraced && faults.length === 0 && '∅'}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
