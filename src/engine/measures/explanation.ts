// The named measures, and for any number the rule and the other numbers that it comes from.

import { flipFlopAt } from '../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../circuit/design';
import { controllingValue, Gate, GATE_NAMES, inversion, isParity } from '../circuit/gates';
import { range } from '../support/lists';
import { cheapestSettings, sourceCost } from './controllability';
import { RULES, type NetMeasures, type RulesName } from './net-measures';
import { passingSetting } from './observability';

type Definition =
  | { readonly rules: RulesName; readonly of: 0 | 1 | 'harder' }
  | { readonly rules: 'combinational' | 'sequential'; readonly of: 'observing' };

export const MEASURES = {
  CC0: { rules: 'combinational', of: 0 },
  CC1: { rules: 'combinational', of: 1 },
  CO: { rules: 'combinational', of: 'observing' },
  SC0: { rules: 'sequential', of: 0 },
  SC1: { rules: 'sequential', of: 1 },
  SO: { rules: 'sequential', of: 'observing' },
  C0: { rules: 'initialization', of: 0 },
  C1: { rules: 'initialization', of: 1 },
  Cmax: { rules: 'initialization', of: 'harder' },
} as const satisfies Record<string, Definition>;

export type MeasureName = keyof typeof MEASURES;

export interface Reading {
  readonly measure: MeasureName;
  readonly net: number;
}

export function valueOf({ setting, observing }: NetMeasures, { measure, net }: Reading): number {
  const definition: Definition = MEASURES[measure];
  if (definition.of === 'observing') return observing[definition.rules].costs[net];
  const costs = setting[definition.rules];
  return definition.of === 'harder'
    ? Math.max(costs[2 * net], costs[2 * net + 1])
    : costs[2 * net + definition.of];
}

export interface Explanation {
  /** In words: why these parts, and how they combine. */
  readonly rule: string;
  readonly parts: readonly Reading[];
  readonly combine: 'sum' | 'max';
  readonly plus: number;
}

function settingMeasure(rules: RulesName, value: number): MeasureName {
  const names = Object.keys(MEASURES) as MeasureName[];
  return names.find((name) => MEASURES[name].rules === rules && MEASURES[name].of === value) ?? 'C0';
}

/** The value is always `plus` added to the sum, or the largest, of the parts' values. */
export function explain(design: Design, measures: NetMeasures, { measure, net }: Reading): Explanation {
  const definition: Definition = MEASURES[measure];
  if (definition.of === 'harder') {
    return {
      rule: 'The harder of its two values.',
      parts: [
        { measure: 'C0', net },
        { measure: 'C1', net },
      ],
      combine: 'max',
      plus: 0,
    };
  }
  if (definition.of === 'observing')
    return explainObserving(design, measures, { measure, net }, definition.rules);

  const { rules: name, of: value } = definition;
  const [rules, type] = [RULES[name], design.circuit.types[net]];
  const combine = name === 'initialization' ? 'max' : 'sum';
  const direct = sourceCost(design, rules, net, value);
  if (direct !== undefined) {
    const isScanned = rolesOf(design)[flipFlopAt(design.circuit, net)] === SCANNED;
    const source = isScanned
      ? 'The scan chain sets it'
      : type === Gate.FlipFlop
        ? 'The reset sets it'
        : 'The tester sets it';
    const rule =
      type === Gate.Input || type === Gate.FlipFlop
        ? `${source} directly.`
        : type === Gate.Undriven
          ? 'Nothing drives it.'
          : 'It is a constant.';
    return { rule, parts: [], combine, plus: direct };
  }
  const settings = cheapestSettings(design, rules, measures.setting[name], { net, value });
  const parts = settings.map((setting) => ({
    measure: settingMeasure(name, setting.value),
    net: setting.net,
  }));
  if (type === Gate.FlipFlop)
    return { rule: `It captures a ${value} at a clock edge.`, parts, combine, plus: rules.flipFlop };
  const wanted = value ^ inversion(type);
  const needs = isParity(type)
    ? 'the cheapest inputs with the right parity'
    : wanted === controllingValue(type)
      ? `one input at ${wanted}; this is the easiest`
      : `${parts.length > 1 ? 'every' : 'its'} input at ${wanted}`;
  return { rule: `This ${GATE_NAMES[type]} needs ${needs}.`, parts, combine, plus: rules.gate };
}

function explainObserving(
  design: Design,
  measures: NetMeasures,
  { measure, net }: Reading,
  name: 'combinational' | 'sequential',
): Explanation {
  const { circuit } = design;
  const { costs, via } = measures.observing[name];
  const pin = via[net];
  if (costs[net] === Infinity) {
    return {
      rule: 'It has no path to an output, or none whose side inputs can be set.',
      parts: [],
      combine: 'sum',
      plus: Infinity,
    };
  }
  if (pin < 0) return { rule: 'It is a primary output.', parts: [], combine: 'sum', plus: 0 };
  const reader = circuit.pinOwner[pin];
  const readerName = circuit.names[reader];
  if (rolesOf(design)[flipFlopAt(circuit, reader)] === SCANNED) {
    return { rule: `The scan flip-flop ${readerName} captures it.`, parts: [], combine: 'sum', plus: 0 };
  }
  const first = circuit.faninStart[reader];
  const sides = range(circuit.faninStart[reader + 1] - first)
    .filter((index) => first + index !== pin)
    .map((index) => passingSetting(circuit, measures.setting[name], first + index))
    .map((setting) => ({ measure: settingMeasure(name, setting.value), net: setting.net }));
  return {
    rule: `It is easiest to see through ${readerName}${sides.length > 0 ? ', whose other inputs must let it pass' : ''}.`,
    parts: [{ measure, net: reader }, ...sides],
    combine: 'sum',
    plus: circuit.types[reader] === Gate.FlipFlop ? RULES[name].flipFlop : RULES[name].gate,
  };
}
