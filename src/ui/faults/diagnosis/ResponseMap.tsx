// The log as a picture: outputs against vectors, with the wrong values in red and one fault's predictions laid over them.

import { useMemo, type ReactElement } from 'react';
import type { Failure } from '../../../engine/atpg/diagnosis/ranking';
import type { Design } from '../../../engine/circuit/design';
import { faultName, type Fault } from '../../../engine/circuit/faults';
import { observedName, observedNets } from '../../../engine/circuit/observed';
import { stepValues } from '../../../engine/circuit/steps';
import { largest, range } from '../../../engine/support/lists';
import { counted } from '../../../engine/support/words';
import type { Findings } from '../../../state/features/diagnosis';
import { useTask } from '../../../state/workspace/computed';
import { selectLine } from '../../../state/workspace/selection';
import { useSize, useTypeScale } from '../../kit/hooks';
import { Pane } from '../../kit/panels';
import { labelWidth, shortened } from '../../kit/text';
import { NamedRows } from '../../pictures/frames/NamedRows';
import '../../pictures/frames/frames.css';

const CELL = { smallest: 19, largest: 34 };
const HEADER = 20;
/** Beyond these, wrong values are only counted. */
const MOST = { rows: 48, columns: 96 };

const keyOf = ([step, place]: Failure): string => `${step} ${place}`;

/** Those that matter first, then as many of the others as there is room for; in their own order. */
function chosen(count: number, mattering: readonly number[], room: number, most: number): number[] {
  const picked = new Set([...new Set(mattering)].slice(0, most));
  for (let each = 0; each < count && picked.size < room; each++) picked.add(each);
  return [...picked].sort((a, b) => a - b);
}

interface Props {
  readonly design: Design;
  readonly found: Findings;
  readonly fault: Fault | null;
}

export function ResponseMap({ design, found: { log, failures }, fault }: Props): ReactElement {
  const [[scroller, room], scale] = [useSize<HTMLDivElement>(), useTypeScale()];
  const given = useMemo(() => [log] as const, [log]);
  const predicted = useTask('predictedFailures', fault === null ? null : design, given, fault ?? 0).value;
  const { marks, failed, foreseen } = useMemo(
    () => ({
      marks: [...failures, ...(predicted ?? [])],
      failed: new Set(failures.map(keyOf)),
      foreseen: predicted && new Set(predicted.map(keyOf)),
    }),
    [failures, predicted],
  );

  const [across, down] = [room.width / scale - 28, room.height / scale - HEADER - 16];
  const { length: placeCount } = observedNets(design);
  const places = chosen(
    placeCount,
    marks.map(([, place]) => place),
    Math.floor(down / CELL.smallest),
    MOST.rows,
  );
  const names = places.map((place) => shortened(observedName(design, place)));
  const left = 10 + largest(['vector', ...names].map(labelWidth));
  const narrowest = Math.max(CELL.smallest, labelWidth(String(log.steps.length)) + 3);
  const steps = chosen(
    log.steps.length,
    marks.map(([step]) => step),
    Math.floor((across - left) / narrowest),
    MOST.columns,
  );
  const fitted = (space: number, count: number, least: number): number =>
    Math.max(least, Math.min(CELL.largest, Math.floor(space / count)));
  const [width, height] = [
    fitted(across - left, steps.length, narrowest),
    fitted(down, places.length, CELL.smallest),
  ];

  const kindOf = (key: string): string => {
    if (!failed.has(key)) return foreseen?.has(key) ? 'mispredicted' : 'passed';
    return !foreseen || foreseen.has(key) ? 'explained' : 'unexplained';
  };
  const labels = (
    <g className="response-map">
      <text className="caption" x={left - 8} y={HEADER / 2} textAnchor="end">
        vector
      </text>
      {places.map((place, row) => (
        <text
          key={place}
          className="place"
          x={left - 8}
          y={HEADER + (row + 0.5) * height}
          textAnchor="end"
          onClick={() => selectLine(observedNets(design)[place])}
        >
          {names[row]}
        </text>
      ))}
    </g>
  );
  const title = (
    <h2>
      Responses
      {fault !== null && (
        <>
          , against <span className="name">{faultName(design.circuit, fault)}</span>
        </>
      )}
    </h2>
  );
  const shown = [
    [places.length, placeCount, 'output'] as const,
    [steps.length, log.steps.length, 'vector'] as const,
  ]
    .filter(([part, whole]) => part < whole)
    .map(([part, whole, noun]) => `${part} of ${counted(whole, noun)}`);
  const [rowSet, columnSet] = [new Set(places), new Set(steps)];
  const unshown = failures.filter(([step, place]) => !columnSet.has(step) || !rowSet.has(place)).length;
  return (
    <Pane label="Responses" title={title}>
      <NamedRows
        label="The chip’s responses"
        picture="responses"
        {...{ scroller, scale }}
        size={{ width: left + steps.length * width + 2, height: HEADER + places.length * height + 2 }}
        namesWidth={left - 2}
        names={labels}
      >
        {labels}
        {steps.map((step, column) => (
          <g key={step} className="response-map" transform={`translate(${left + (column + 0.5) * width},0)`}>
            <title>{shortened(stepValues(log.steps[step]), 80)}</title>
            <text className="caption" y={HEADER / 2} textAnchor="middle">
              {step + 1}
            </text>
            {range(places.length).map((row) => (
              <g
                key={row}
                className={kindOf(keyOf([step, places[row]]))}
                transform={`translate(0,${HEADER + (row + 0.5) * height})`}
              >
                <rect x={1.5 - width / 2} y={1.5 - height / 2} width={width - 3} height={height - 3} rx={3} />
                <text textAnchor="middle">
                  {log.responses[step]?.[places[row]]?.replace('X', '·') ?? '·'}
                </text>
              </g>
            ))}
          </g>
        ))}
      </NamedRows>
      <p className="picture-note">
        {shown.length > 0
          ? `The chip’s values at ${shown.join(' and ')}`
          : 'The chip’s values. The red ones are wrong.'}
        {shown.length > 0 && (unshown > 0 ? `, without ${counted(unshown, 'wrong value')}.` : '.')}
      </p>
    </Pane>
  );
}
