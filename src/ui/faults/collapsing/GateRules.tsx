import { useMemo, type ReactElement } from 'react';
import { faninOf, firstGate, type Circuit } from '../../../engine/circuit/circuit';
import { faultAt, STEM } from '../../../engine/circuit/faults';
import { controllingValue, GATE_NAMES, inversion, isLogic, isParity, X } from '../../../engine/circuit/gates';
import { counted } from '../../../engine/support/words';
import { useCircuit } from '../../../state/project/document';
import { selectFault } from '../../../state/workspace/selection';
import { Pane } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import { GateSymbol } from '../../pictures/schematic/symbols';
import './collapsing.css';

const [WIDTH, HEIGHT, FLAG] = [36, 32, 12];

interface Kind {
  readonly type: number;
  /** A gate to show the rule on. */
  readonly example: number;
  count: number;
}

/** The commonest first. */
function kindsOf(circuit: Circuit): Kind[] {
  const kinds = new Map<number, Kind>();
  for (let gate = firstGate(circuit); gate < circuit.netCount; gate++) {
    const type = circuit.types[gate];
    // An AND of one input is a buffer in all but name, and would be a poor example of its kind.
    const isTypical = faninOf(circuit, gate).length > 1 || (controllingValue(type) === X && !isParity(type));
    if (!isLogic(type) || !isTypical) continue;
    const kind = kinds.get(type) ?? { type, example: gate, count: 0 };
    kinds.set(type, kind);
    kind.count++;
  }
  return [...kinds.values()].sort((a, b) => b.count - a.count);
}

/** The rule of each kind of gate in the circuit, for while no fault is selected. */
export function GateRules(): ReactElement {
  const circuit = useCircuit();
  const kinds = useMemo(() => kindsOf(circuit), [circuit]);
  return (
    <Pane
      label="The rules of the gates"
      tools={<span className="muted">Click a flag, a row or a gate for a fault’s links.</span>}
    >
      <div className="scroller gate-rules">
        {kinds.map(({ type, example, count }) => {
          const { input, output, rules } = ruleOf(type);
          return (
            <button
              key={type}
              onClick={() =>
                selectFault(faultAt(circuit, example, STEM, output.indexOf('equivalent') === 1 ? 1 : 0))
              }
            >
              <b>{counted(count, GATE_NAMES[type])}</b>
              <FlaggedGate {...{ type, input, output }} />
              {rules.map((rule) => (
                <span key={rule}>{rule}</span>
              ))}
            </button>
          );
        })}
        <p className="muted">
          f ≡ g: they have the same tests, so they are <Term name="equivalent">equivalent</Term>. f ⊂ g: every
          test for f detects g, so g <Term name="dominates">dominates</Term> f.
        </p>
      </div>
    </Pane>
  );
}

interface Flags {
  /** The looks of a line's two flags, stuck-at-0 first. */
  readonly input: readonly string[];
  readonly output: readonly string[];
}

function ruleOf(type: number): Flags & { rules: string[] } {
  if (isParity(type))
    return { input: ['unrelated', 'unrelated'], output: ['unrelated', 'unrelated'], rules: ['no rule'] };
  const controlling = controllingValue(type);
  const held = controlling === X ? 0 : controlling;
  const given = held ^ inversion(type);
  const pair = (at: number, other: string): string[] => [other, other].with(at, 'equivalent');
  return controlling === X
    ? {
        ...{ input: pair(held, 'unrelated'), output: pair(given, 'unrelated') },
        rules: [`in /0 ≡ out /${given}`, `in /1 ≡ out /${1 - given}`],
      }
    : {
        ...{ input: pair(held, 'dominated'), output: pair(given, 'dominating') },
        rules: [`in /${held} ≡ out /${given}`, `in /${1 - held} ⊂ out /${1 - given}`],
      };
}

function FlaggedGate({ type, input, output }: Flags & { type: number }): ReactElement {
  const pinYs =
    controllingValue(type) === X && !isParity(type) ? [HEIGHT / 2] : [HEIGHT / 4, (3 * HEIGHT) / 4];
  const margin = 2 * FLAG + 6;
  const lines = [
    ...pinYs.map((y) => ({ x: -margin, from: -margin, y, looks: input })),
    { x: WIDTH + 5, from: WIDTH, y: HEIGHT / 2, looks: output },
  ];
  return (
    <svg
      className="part gate"
      aria-hidden
      viewBox={`${-margin - 1} -2 ${WIDTH + 2 * margin + 2} ${HEIGHT + 4}`}
    >
      <GateSymbol {...{ type, pinYs }} width={WIDTH} height={HEIGHT} />
      {lines.map(({ x, from, y, looks }, line) => (
        <g key={line}>
          <path className="lead" d={`M${from},${y} h${margin - 1}`} />
          {looks.map((look, stuck) => (
            <g
              key={stuck}
              className={`rule-flag ${look}`}
              transform={`translate(${x + stuck * (FLAG + 1)},${y})`}
            >
              <rect y={-FLAG / 2 - 1} width={FLAG} height={FLAG + 2} rx={2} />
              <text x={FLAG / 2}>{stuck}</text>
            </g>
          ))}
        </g>
      ))}
    </svg>
  );
}
