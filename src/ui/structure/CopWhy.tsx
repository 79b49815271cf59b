import type { ReactElement } from 'react';
import { faninOf, fanoutOf, type Circuit } from '../../engine/circuit/circuit';
import { faultAt, faultName, lineName, OUTPUT_BRANCH, STEM } from '../../engine/circuit/faults';
import {
  controllingValue,
  Gate,
  GATE_NAMES,
  inversion,
  isLogic,
  isParity,
  X,
} from '../../engine/circuit/gates';
import { chanceWithin, detectionChance, type Cop } from '../../engine/measures/cop';
import { percent } from '../../engine/support/words';
import { useCircuit } from '../../state/project/document';
import { useSelection } from '../../state/workspace/selection';
import { NetLinks } from '../pictures/SelectionSection';
import { chanceText } from '../self-test/chance';

const MOST_FACTORS = 8;

const factor = (chance: number): string => String(Number(chance.toPrecision(3)));
const product = (factors: readonly string[]): string =>
  factors.slice(0, MOST_FACTORS).join(' × ') + (factors.length > MOST_FACTORS ? ' × …' : '');

function Setting({
  circuit,
  measures: { driven },
  net,
}: {
  circuit: Circuit;
  measures: Cop;
  net: number;
}): ReactElement {
  const [type, inputs] = [circuit.types[net], [...faninOf(circuit, net)]];
  if (type === Gate.Input || type === Gate.FlipFlop)
    return <p>A random pattern sets it to 1 half of the time.</p>;
  if (!isLogic(type)) return <p>No pattern changes this {GATE_NAMES[type]}.</p>;
  const links = <NetLinks nets={inputs} separator=", " />;
  if (isParity(type))
    return (
      <p>
        It is {1 ^ inversion(type)} if an odd number of {links} are 1:{' '}
        <b>{factor(driven[2 * net + (1 ^ inversion(type))])}</b>.
      </p>
    );
  const needed = controllingValue(type) === 1 ? 0 : 1;
  const value = needed ^ inversion(type);
  return (
    <p>
      It is {value} if {links} {inputs.length > 1 ? 'are all' : 'is'} {needed}:{' '}
      {inputs.length > 1 && `${product(inputs.map((input) => factor(driven[2 * input + needed])))} = `}
      <b>{factor(driven[2 * net + value])}</b>.
    </p>
  );
}

function Seeing({
  circuit,
  measures,
  net,
  pin,
}: {
  circuit: Circuit;
  measures: Cop;
  net: number;
  pin: number;
}): ReactElement {
  const pins = pin >= 0 ? [pin] : [...fanoutOf(circuit, net)];
  const readers = pins.map((each) => circuit.pinOwner[each]);
  if (pin === OUTPUT_BRANCH || (pin === STEM && circuit.outputIndex[net] >= 0))
    return <p>It is an output, and always seen.</p>;
  if (readers.some((reader) => !isLogic(circuit.types[reader])))
    return <p>A scan flip-flop captures it, so it is always seen.</p>;
  if (pins.length === 0) return <p>Nothing reads it, so it is never seen.</p>;
  if (pins.length > 1)
    return (
      <p>
        It is seen unless all its branches, into <NetLinks nets={readers} separator=", " />, hide it: 1 −{' '}
        {product(pins.map((each) => `(1 − ${factor(measures.pinSeen[each])})`))} ={' '}
        <b>{factor(measures.stemSeen[net])}</b>.
      </p>
    );
  const [reader] = readers;
  const controlling = controllingValue(circuit.types[reader]);
  const sides =
    controlling === X ? [] : [...faninOf(circuit, reader)].toSpliced(pins[0] - circuit.faninStart[reader], 1);
  const chances = [
    measures.stemSeen[reader],
    ...sides.map((side) => measures.driven[2 * side + (controlling ^ 1)]),
  ];
  return (
    <p>
      It is seen if <NetLinks nets={readers} /> is
      {sides.length > 0 && (
        <>
          , and <NetLinks nets={sides} separator=", " /> {sides.length > 1 ? 'are all' : 'is'}{' '}
          {controlling ^ 1}
        </>
      )}
      : {sides.length > 0 && `${product(chances.map(factor))} = `}
      <b>{factor(measures.pinSeen[pins[0]])}</b>.
    </p>
  );
}

/** One step of each of COP's two passes, for the selected line, and what they mean for its faults. */
export function CopWhy({ measures, patterns }: { measures: Cop; patterns: number }): ReactElement {
  const [circuit, { net, pin }] = [useCircuit(), useSelection()];
  return (
    <div className="why">
      <b className="name">{lineName(circuit, { net, pin })}</b>
      <Setting {...{ circuit, measures, net }} />
      <Seeing {...{ circuit, measures, net, pin }} />
      {[0, 1].map((stuck) => {
        const fault = faultAt(circuit, net, pin, stuck);
        const chance = detectionChance(circuit, measures, fault);
        return (
          <p key={stuck}>
            <span className="name">{faultName(circuit, fault)}</span> needs it {stuck ^ 1} and seen:{' '}
            <b>{chanceText(chance)}</b>, or {percent(chanceWithin(chance, patterns), 1)} in the whole test.
          </p>
        );
      })}
    </div>
  );
}
