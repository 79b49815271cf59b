// Puts one instance of a cell into a draft, as gates and perhaps a flip-flop.

import { Gate } from '../../circuit/gates';
import { quoted } from '../../circuit/problems';
import { memo } from '../../support/memo';
import type { Draft } from '../netlists/draft';
import { STATE, whileNotForced, type Cell, type CellRegister } from './cell';
import { gateTreeOf, literalOf, type GateTree } from './gate-tree';
import { not, pinsOf, substituted, type Logic } from './logic';

const SCAN_ENABLE = /^(SE|SCE|TE|SSE|SM|SCAN_?EN(ABLE)?|TEST_?SE)_?[NB]?$/i;
const SCAN_INPUT = /^(SI|SCD|TI|SD|SDI|SIN|SCAN_?IN|TEST_?SI)$/i;

const withPin = (logic: Logic, pin: string, value: boolean): Logic =>
  substituted(logic, (each) => (each === pin ? value : undefined));

/** The pins' names suggest a scan flip-flop, and its function must bear that out. */
function scanPinsOf(next: Logic): { enable: string; level: number; input: string } | null {
  const pins = [...pinsOf(next)];
  const [enable, input] = [SCAN_ENABLE, SCAN_INPUT].map((name) => pins.find((pin) => name.test(pin)));
  if (!enable || !input) return null;
  const level = [1, 0].find((each) => gateTreeOf(withPin(next, enable, each === 1)) === input);
  return level === undefined ? null : { enable, level, input };
}

/** A later force need not ask that an earlier one is idle, and one that never acts is none. */
function forcesOf(register: CellRegister): { when: GateTree; value: number }[] {
  const acting = register.forces.filter(({ when }) => !isNever(gateTreeOf(when)));
  return acting.map(({ when, value }, at) => {
    const earlier = at > 0 ? literalOf(gateTreeOf(acting[0].when)) : null;
    return { when: gateTreeOf(earlier ? withPin(when, earlier.pin, earlier.level === 0) : when), value };
  });
}

const isNever = (tree: GateTree): boolean => typeof tree !== 'string' && tree.type === Gate.Zero;

/** Some libraries store the inverse of Q. The flip-flop is Q, so that it has the user's name and starts at 0. */
function storingQ(cell: Cell): Cell {
  const { register, outputs } = cell;
  const stored = register && literalOf(gateTreeOf(whileNotForced(outputs.get('Q') ?? false, register)));
  if (!register || stored?.pin !== STATE || stored.level === 1) return cell;
  const turned = (logic: Logic): Logic =>
    substituted(logic, (pin) => (pin === STATE ? not(STATE) : undefined));
  const forces = register.forces.map(({ when, value }) => ({ when, value: value ^ 1 }));
  return {
    ...cell,
    outputs: new Map(Array.from(outputs, ([pin, logic]) => [pin, turned(logic)])),
    register: { clock: register.clock, next: not(turned(register.next)), forces },
  };
}

const gatesOf = memo((cell: Cell) => {
  const { outputs, register } = storingQ(cell);
  const next = register ? whileNotForced(register.next, register) : false;
  const scan = scanPinsOf(next);
  return {
    outputs: Array.from(outputs, ([pin, logic]) => ({
      pin,
      tree: gateTreeOf(register ? whileNotForced(logic, register) : logic),
    })),
    register: register && {
      scan,
      clock: gateTreeOf(register.clock),
      next: gateTreeOf(scan ? withPin(next, scan.enable, scan.level === 0) : next),
      forces: forcesOf(register),
    },
  };
});

/** `nets` has the connected pins. The gates inside the cell are named for the `instance`. */
export function placeCell(
  draft: Draft,
  cell: Cell,
  instance: string,
  nets: ReadonlyMap<string, string>,
  line: number,
): void {
  const { outputs, register } = gatesOf(cell);
  const stored = register && outputs.find(({ pin, tree }) => tree === STATE && nets.has(pin));
  const state = register ? ((stored && nets.get(stored.pin)) ?? draft.unusedName(instance)) : '';
  const [inverses, open] = [new Map<string, string>(), new Map<string, string>()];
  let serial = 0;

  const netAt = (pin: string): string => {
    const net = pin === STATE ? state : (nets.get(pin) ?? open.get(pin));
    return net ?? open.set(pin, draft.unusedName(`${instance}.${pin}`)).get(pin) ?? '';
  };
  const build = (tree: GateTree): string => {
    if (typeof tree === 'string') return netAt(tree);
    const inverted = literalOf(tree)?.pin;
    const shared = inverted && inverses.get(inverted);
    if (shared) return shared;
    const inputs = tree.inputs.map(build);
    const net = draft.spare(draft.gate(draft.unusedName(`${instance}$${++serial}`), tree.type, inputs, line));
    if (inverted) inverses.set(inverted, net);
    return net;
  };
  const control = (tree: GateTree): { net: string; level: number } => {
    const literal = literalOf(tree);
    return literal ? { net: netAt(literal.pin), level: literal.level } : { net: build(tree), level: 1 };
  };

  if (register) {
    const { scan } = register;
    draft.register({
      ...{ net: state, data: build(register.next), clock: control(register.clock), line },
      forces: register.forces.map(({ when, value }) => ({ ...control(when), value })),
      scan: scan
        ? { enable: { net: netAt(scan.enable), level: scan.level }, input: netAt(scan.input) }
        : undefined,
    });
  }
  for (const { pin, tree } of outputs) {
    const net = nets.get(pin);
    if (net === undefined || pin === stored?.pin) continue;
    if (typeof tree === 'string') draft.gate(net, Gate.Buffer, [netAt(tree)], line);
    else draft.gate(net, tree.type, tree.inputs.map(build), line);
    // Tools connect a QN or a carry that they do not need to a net that nothing reads.
    if (outputs.length > 1) draft.spare(net);
  }
  for (const [pin, net] of open)
    draft.unknown(net, line, `pin ${quoted(pin)} of ${quoted(instance)} is not connected`);
}
