import { useMemo, useState, type ReactElement } from 'react';
import type { Unit } from '../../engine/rtl/datapath';
import { counted } from '../../engine/support/words';
import { useLayouts } from '../../state/workspace/computed';
import { TagSymbol } from '../pictures/schematic/symbols';
import { boxOf, pathAlong, routeOf, sizeOf } from '../kit/elk-geometry';
import { Checkbox } from '../kit/controls';
import type { Size } from '../kit/hooks';
import { Awaiting, Pane } from '../kit/panels';
import { classes, shortened } from '../kit/text';
import { Viewport } from '../kit/Viewport';
import { datapathGraph, MOST_UNITS, MOST_UNITS_WITH_CONTROL, unitsToDraw, type Bus } from './datapath-graph';
import type { RegisterProps } from './RegisterSections';

export function DatapathPicture({ datapath, preselection, selected, onPick }: RegisterProps): ReactElement {
  const [wantsControl, setWantsControl] = useState(false);
  const mayFold = datapath.length > MOST_UNITS_WITH_CONTROL;
  const withControl = wantsControl || !mayFold;
  const isPartial = useMemo(
    () => unitsToDraw(datapath, withControl).length > MOST_UNITS,
    [datapath, withControl],
  );
  const centre = isPartial ? selected : undefined;
  const graphs = useMemo(
    () => [
      datapathGraph(
        datapath,
        centre ? [...centre.control.path, ...centre.observation.path] : [datapath.length - 1],
        withControl,
      ),
    ],
    [datapath, centre, withControl],
  );
  const layouts = useLayouts(graphs);
  const layout = layouts.value?.[0];
  if (!layout) return <Awaiting computed={layouts} doing="Drawing the datapath" />;

  const [{ units, buses }] = graphs;
  const accesses = selected ? [selected.control, selected.observation] : [];
  const busClass = ({ from, to }: Bus): string | undefined => {
    const access = accesses.find(({ path }) =>
      path.some((unit, step) => unit === from && path[step + 1] === to),
    );
    return access && (access.obstacle ? 'blocked' : 'open');
  };
  const verdictOn = (register: number): string =>
    [...preselection.forced, ...preselection.breaking].includes(register)
      ? 'candidate'
      : preselection.untestable.includes(register)
        ? 'untestable'
        : 'testable';
  const drawn = buses
    .map((bus, index) => ({ bus, index, state: busClass(bus) }))
    .sort((a, b) => Number(a.state !== undefined) - Number(b.state !== undefined));
  return (
    <Pane
      label="Datapath"
      tools={
        <>
          {' '}
          <span className="muted">
            Click a register for its paths: teal if transparent, crimson if blocked
          </span>
          {mayFold && (
            <Checkbox checked={wantsControl} onChange={setWantsControl}>
              Selects and enables
            </Checkbox>
          )}
        </>
      }
    >
      <Viewport
        label="Datapath drawing"
        content={sizeOf(layout)}
        focus={
          selected && units.includes(selected.register)
            ? boxOf(layout, units.indexOf(selected.register))
            : null
        }
        outline={units.map((_, place) => boxOf(layout, place))}
        legibleScale={0.91}
      >
        <g className="datapath">
          {drawn.map(({ bus, index, state }) => {
            const route = routeOf(layout.edges?.[index]);
            return (
              <g
                key={index}
                className={classes('bus', bus.width > 1 && 'wide', bus.isControl && 'control', state)}
              >
                <title>{`${datapath[bus.from].name} to ${datapath[bus.to].name}, ${counted(bus.width, 'bit')}`}</title>
                <path d={pathAlong(route)} />
                {layout.edges?.[index].junctionPoints?.map(({ x, y }, dot) => (
                  <circle key={dot} cx={x} cy={y} r={bus.width > 1 ? 3.5 : 2} />
                ))}
              </g>
            );
          })}
          {units.map((index, place) => {
            const [unit, { x, y, ...size }] = [datapath[index], boxOf(layout, place)];
            const isRegister = unit.kind === 'register';
            return (
              <g
                key={index}
                className={classes(
                  'unit',
                  unit.kind,
                  isRegister && verdictOn(index),
                  index === selected?.register && 'selected',
                  accesses.some(({ obstacle }) => obstacle?.unit === index) && 'obstacle',
                )}
                transform={`translate(${x},${y})`}
                data-unit={unit.name}
                onClick={isRegister ? () => onPick(index) : undefined}
              >
                <title>{`${unit.name}: ${unit.kind}, ${counted(unit.width, 'bit')}, line ${unit.line}`}</title>
                <UnitSymbol {...size} unit={unit} caption={isRegister ? verdictOn(index) : ''} />
              </g>
            );
          })}
        </g>
      </Viewport>
      {!withControl && (
        <p className="picture-note">
          Constants, selects and enables are left out, so some units look unconnected.
        </p>
      )}
      {isPartial && (
        <p className="picture-note">
          {units.length} of {datapath.length} units, around the selected register.
        </p>
      )}
    </Pane>
  );
}

function UnitSymbol({
  unit: { kind, name },
  width,
  height,
  caption,
}: Size & { unit: Unit; caption: string }): ReactElement {
  if (kind === 'input' || kind === 'output')
    return <TagSymbol {...{ width, height }} label={shortened(name)} />;
  if (kind === 'multiplexer')
    return (
      <path
        className="body"
        d={`M0,0 L${width},8 V${height - 8} L0,${height} Z M${width / 2},${height - 4} v4`}
      />
    );
  return (
    <>
      <rect className="body" {...{ width, height }} rx={kind === 'operator' ? height / 2 : 3} />
      <text className="unit-name" x={width / 2} y={caption ? 13 : height / 2}>
        {shortened(name)}
      </text>
      <text className="verdict" x={width / 2} y={29}>
        {caption}
      </text>
    </>
  );
}
