import { scaleLinear, scaleLog } from 'd3-scale';
import { line } from 'd3-shape';
import { useState, type ReactElement } from 'react';
import * as Model from '../../engine/labs/parallel-sat/long-tail';
import type { LabSettings } from '../../engine/labs/parallel-sat/study';
import { timeText } from '../../engine/labs/parallel-sat/table';
import { largest, range } from '../../engine/support/lists';
import { counted, percent } from '../../engine/support/words';
import { ChartKey } from '../kit/ChartKey';
import { Field, Segmented, Slider } from '../kit/controls';
import { useSize } from '../kit/hooks';
import { Pane } from '../kit/panels';
import { SavePicture } from '../kit/saving';
import { Term } from '../kit/Tip';
import '../pictures/charts.css';

type Plot = 'coverage' | 'time' | 'speed-up';

const POINTS = 100;
const MARGIN = { top: 10, right: 20, bottom: 34, left: 50 };

type OfTimeOut = (timeOut: number) => number;

interface Curve {
  readonly predicted: OfTimeOut;
  readonly measured: OfTimeOut;
  /** Predicted from one processor alone. */
  readonly independent?: OfTimeOut;
}

function curvesOf({ sides, independentAlpha }: Model.Forecast, plot: Plot): Curve[] {
  const [single, parallel] = sides;
  if (plot === 'speed-up')
    return [
      {
        predicted: (timeOut) => Model.speedUpAtTimeOut(single.alpha, parallel.alpha, timeOut),
        independent: (timeOut) => Model.speedUpAtTimeOut(single.alpha, independentAlpha, timeOut),
        measured: (timeOut) =>
          Model.measuredMeanTime(single.samples, timeOut) / Model.measuredMeanTime(parallel.samples, timeOut),
      },
    ];
  const [predict, measure] =
    plot === 'coverage'
      ? [Model.predictedCoverage, Model.measuredCoverage]
      : [Model.predictedMeanTime, Model.measuredMeanTime];
  return sides.map((side) => ({
    predicted: (timeOut) => predict(side.alpha, timeOut),
    measured: (timeOut) => measure(side.samples, timeOut),
    independent: side === parallel ? (timeOut) => predict(independentAlpha, timeOut) : undefined,
  }));
}

export function LongTailView({
  model,
  settings,
}: {
  model: Model.Forecast;
  settings: LabSettings;
}): ReactElement {
  const [plot, setPlot] = useState<Plot>('coverage');
  const [place, setPlace] = useState(70);
  const [wanted, setWanted] = useState(90);
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const [single, parallel] = model.sides;
  const longest = Math.max(
    10,
    largest(model.sides.flatMap(({ samples }) => samples.map(({ time }) => time))),
  );
  const timeOuts = range(POINTS + 1).map((point) => 0.05 * (longest / 0.05) ** (point / POINTS));
  const measuredUpTo = Model.measuredUpTo(model.sides.flatMap(({ samples }) => samples));
  const { gaps } = Model.errorsOf(model);
  const points = (gap: number): number => Math.round(100 * gap);

  const curves = curvesOf(model, plot);
  const unit = plot === 'time' ? model.unit : 1;
  const highest =
    plot === 'coverage'
      ? 1
      : unit *
        largest(
          curves
            .flatMap((curve) =>
              timeOuts.flatMap((at) => [
                curve.predicted(at),
                curve.measured(at),
                curve.independent?.(at) ?? 0,
              ]),
            )
            .filter(Number.isFinite),
        );
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLog([timeOuts[0] * model.unit, longest * model.unit], [MARGIN.left, right]);
  const y = scaleLinear([0, highest], [bottom, MARGIN.top]).nice();
  const pathOf = (value: (timeOut: number) => number, points: number[]): string =>
    line<number>(
      (at) => x(at * model.unit),
      (at) => y(unit * value(at)),
    ).defined((at) => Number.isFinite(value(at)))(points) ?? '';
  const compact = (value: number): string =>
    value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 2 });
  const decades = range(16)
    .map((power) => 10 ** (power - 4))
    .filter((tick) => tick >= x.domain()[0] && tick <= x.domain()[1]);

  const seriesOf = (curve: number): string => `series-${plot === 'speed-up' ? 1 : curve}`;
  const several = counted(settings.processors, 'processor');
  const curveNames = plot === 'speed-up' ? [`speed-up of ${several} over one`] : ['one processor', several];

  const timeOut = timeOuts[place];
  const both = (text: (alpha: number) => string): string =>
    `${text(single.alpha)} on one and ${text(parallel.alpha)} on ${settings.processors}`;
  const time = (value: number): string => timeText(value * model.unit, settings.simulated);
  const ratio = (value: number): string => (Number.isFinite(value) ? value.toFixed(2) : 'unknown');
  const tools = (
    <Segmented<Plot>
      label="Plot"
      value={plot}
      options={[
        ['coverage', 'Coverage'],
        ['time', 'Mean time'],
        ['speed-up', 'Speed-up'],
      ]}
      onChange={setPlot}
    />
  );
  return (
    <Pane
      label="Long tail"
      title={
        <h2>
          <Term name="longTail">Long tail</Term>
        </h2>
      }
      tools={tools}
    >
      <div className="chart long-tail" ref={frame}>
        {width > 0 && (
          <svg
            data-picture="long tail"
            role="img"
            aria-label={`Predicted and measured ${plot} against the time-out`}
          >
            {y.ticks(4).map((tick) => (
              <g key={tick} className="tick" transform={`translate(0,${y(tick)})`}>
                <line x1={MARGIN.left} x2={right} />
                <text x={MARGIN.left - 8} textAnchor="end">
                  {plot === 'coverage' ? `${Math.round(100 * tick)}%` : compact(tick)}
                </text>
              </g>
            ))}
            {decades.map((tick) => (
              <text key={tick} x={x(tick)} y={bottom + 10} textAnchor="middle">
                {compact(tick)}
              </text>
            ))}
            <text x={(MARGIN.left + right) / 2} y={height - 9} textAnchor="middle">
              time-out in {settings.simulated ? 'steps' : 'ms'}; solid is measured, dashed predicted
            </text>
            <line
              className="cursor"
              x1={x(timeOut * model.unit)}
              x2={x(timeOut * model.unit)}
              y1={MARGIN.top}
              y2={bottom}
            />
            {curves.map(({ predicted, measured, independent }, index) => (
              <g key={index} className={seriesOf(index)}>
                <path
                  className="curve"
                  d={pathOf(
                    measured,
                    timeOuts.filter((at) => at <= measuredUpTo),
                  )}
                />
                <path className="curve predicted" d={pathOf(predicted, timeOuts)} />
                {independent && <path className="curve independent" d={pathOf(independent, timeOuts)} />}
                {plot !== 'speed-up' && (
                  <text className="reading" x={MARGIN.left + 8} y={MARGIN.top + 30 - 17 * index}>
                    {index === 0 ? 'one' : settings.processors}: α = {model.sides[index].alpha.toFixed(2)}
                  </text>
                )}
              </g>
            ))}
            <ChartKey
              x={MARGIN.left}
              y={height}
              entries={curveNames.map((text, index) => ({
                sample: (
                  <g className={seriesOf(index)}>
                    <path className="curve" d="M0,0H26" />
                  </g>
                ),
                text,
              }))}
            />
          </svg>
        )}
        <SavePicture />
      </div>
      <div className="predictions">
        <p data-testid="forecast">
          Fitted on {counted(model.fittedOn, 'fault')} and tried on {single.samples.length} others, the
          coverage is off by up to <b>{points(gaps.single)}</b> points on one processor and{' '}
          <b>{points(gaps.parallel)}</b> on {settings.processors}. Dotted: {settings.processors} independent
          ones, off by <b>{points(gaps.independent)}</b>.
        </p>
        <Field caption="Time-out">
          <input
            type="range"
            aria-label="Time-out to predict for"
            min={0}
            max={POINTS}
            value={place}
            onChange={({ target }) => setPlace(target.valueAsNumber)}
          />
          <b>{time(timeOut)}</b>
        </Field>
        <p data-testid="prediction">
          Predicted: {both((alpha) => percent(Model.predictedCoverage(alpha, timeOut), 1))}; mean time{' '}
          {both((alpha) => time(Model.predictedMeanTime(alpha, timeOut)))}; speed-up{' '}
          <b>{ratio(Model.speedUpAtTimeOut(single.alpha, parallel.alpha, timeOut))}</b>.
        </p>
        <Field caption="Coverage, %">
          <Slider label="Coverage to predict for" value={wanted} min={10} max={99} onChange={setWanted} />
          <span>
            gives a speed-up of{' '}
            <b>{ratio(Model.speedUpAtCoverage(single.alpha, parallel.alpha, wanted / 100))}</b>
          </span>
        </Field>
      </div>
    </Pane>
  );
}
