// Folds a circuit into blocks that can be named. Gates that serve the same flip-flops and outputs form one
// block; modules, registers and submachines hold such blocks; and whatever is left is joined by its wiring.

import { fanoutOf, firstGate, flipFlopNet, type Circuit } from '../../circuit/circuit';
import { Gate, isLogic } from '../../circuit/gates';
import { range } from '../../support/lists';
import { strongComponents } from '../digraph';
import { sGraphOf } from '../s-graph';
import { type Block, type BlockKind, type BlockTree, type Draft } from './block';
import { gather } from './gather';
import { modulePaths } from './modules';
import { inSheets } from './parts';
import { servedBy, type Served } from './served';

/** An output's cone up to this size is a mere driver, and such cones are shown together. */
const LARGEST_DRIVER = 3;

/** Something that holds blocks, and has a name unless it is a group. */
interface Scope {
  readonly kind: BlockKind;
  readonly name: string;
  readonly drafts: Draft[];
  readonly inner: Map<string, Scope>;
}

type Step = readonly [kind: BlockKind, name: string];

export function findBlocks(circuit: Circuit): BlockTree {
  const served = servedBy(circuit);
  const modules = modulePaths(circuit);
  const sourceOf = sharedInverters(circuit, served);
  const machineOf = machines(circuit, modules);

  const inputs: number[] = [];
  const classes = new Map<string | number, number[]>();
  for (let net = 0; net < circuit.netCount; net++) {
    const owner = sourceOf[net] >= 0 ? sourceOf[net] : net;
    const key = modules[owner] ? `${served.listOf[owner]} ${modules[owner]}` : served.listOf[owner];
    if (owner < circuit.inputCount) inputs.push(net);
    else if (!classes.get(key)?.push(net)) classes.set(key, [net]);
  }

  const top: Scope = { kind: 'circuit', name: '', drafts: [], inner: new Map() };
  for (const nets of classes.values()) {
    const ends = served.lists[served.listOf[nets[0]]];
    const kind = kindOf(circuit, nets, ends);
    const module = modules[nets[0]];
    const path = module === '' ? [] : module.split('.').map((name): Step => ['module', name]);
    const machine = machineOf.get(ends[0]);
    if (machine && modules[ends[0]] === module && ends.every((end) => machineOf.get(end) === machine))
      path.push(machine);
    else if (kind === 'output' && nets.length <= LARGEST_DRIVER) path.push(['group', '']);
    path.reduce(scopeWithin, top).drafts.push(inSheets(circuit, kind, nets));
  }

  const children = [
    ...(inputs.length > 0 ? [inSheets(circuit, 'inputs', inputs)] : []),
    ...(classes.size > 0 ? [gather(circuit, contentsOf(circuit, top))] : []),
  ];
  return flattened(circuit, { kind: 'circuit', nets: [], children, size: circuit.netCount });
}

function kindOf(circuit: Circuit, nets: readonly number[], ends: readonly number[]): BlockKind {
  if (ends.length !== 1) return ends.length === 0 ? 'unused' : 'shared';
  // A module's boundary can part some logic from the one end that it serves.
  if (!nets.includes(ends[0])) return 'part';
  return circuit.types[ends[0]] === Gate.FlipFlop ? 'flip-flop' : 'output';
}

/**
 * An inverter or buffer that only hands an input or a flip-flop on to several blocks goes with that source.
 * Gives the source for each such gate, and −1 for every other net.
 */
function sharedInverters(circuit: Circuit, { lists, listOf }: Served): Int32Array {
  const gatesFrom = firstGate(circuit);
  const onlyHandsOn = new Uint8Array(circuit.netCount);
  for (let net = circuit.netCount - 1; net >= gatesFrom; net--) {
    if (circuit.faninStart[net + 1] - circuit.faninStart[net] !== 1 || lists[listOf[net]].length < 2)
      continue;
    const readers = Array.from(fanoutOf(circuit, net), (pin) => circuit.pinOwner[pin]);
    onlyHandsOn[net] = Number(
      readers.every((reader) => listOf[reader] !== listOf[net] || onlyHandsOn[reader]),
    );
  }
  const sourceOf = new Int32Array(circuit.netCount).fill(-1);
  for (let net = gatesFrom; net < circuit.netCount; net++) {
    const input = circuit.fanin[circuit.faninStart[net]];
    if (onlyHandsOn[net]) sourceOf[net] = input < gatesFrom ? input : sourceOf[input];
  }
  return sourceOf;
}

/** The register of each flip-flop's net, or else its submachine, if no register or module cuts through that. */
function machines(circuit: Circuit, modules: readonly string[]): Map<number, Step> {
  const machineOf = new Map<number, Step>();
  const registers = new Map<string, number[]>();
  for (const net of range(circuit.flipFlopCount).map((each) => flipFlopNet(circuit, each))) {
    const [, word] = /^(.+)\[\d+\]$/.exec(circuit.names[net]) ?? [];
    if (word && !registers.get(word)?.push(net)) registers.set(word, [net]);
  }
  for (const [word, nets] of registers) {
    const register: Step = ['register', word.replace(/^.*[./](?=.)/, '')];
    if (nets.length > 1) for (const net of nets) machineOf.set(net, register);
  }
  const loops = strongComponents(sGraphOf(circuit))
    .members.map((members) => members.map((each) => flipFlopNet(circuit, each)))
    .filter(
      (nets) =>
        nets.length > 1 && nets.every((net) => !machineOf.has(net) && modules[net] === modules[nets[0]]),
    );
  loops.forEach((nets, index) => {
    const submachine: Step = ['submachine', String(index + 1)];
    for (const net of nets) machineOf.set(net, submachine);
  });
  return machineOf;
}

function scopeWithin(outer: Scope, [kind, name]: Step): Scope {
  const key = `${kind} ${name}`;
  const scope = outer.inner.get(key) ?? { kind, name, drafts: [], inner: new Map() };
  outer.inner.set(key, scope);
  return scope;
}

function contentsOf(circuit: Circuit, scope: Scope): Draft[] {
  const inner = [...scope.inner.values()].map((each): Draft => {
    const whole = gather(circuit, contentsOf(circuit, each));
    if (each.kind === 'group') return whole;
    const children = whole.kind === 'group' ? whole.children : [whole];
    return { kind: each.kind, name: each.name, nets: [], children, size: whole.size };
  });
  return [...scope.drafts, ...inner];
}

function flattened(circuit: Circuit, root: Draft): BlockTree {
  const blocks: Block[] = [];
  const order = new Int32Array(circuit.netCount);
  const position = new Int32Array(circuit.netCount);
  let [placed, gates, flipFlops] = [0, 0, 0];
  const add = ({ kind, name = '', nets, children }: Draft, parent: number): number => {
    const [index, start, gatesBefore, flipFlopsBefore] = [blocks.length++, placed, gates, flipFlops];
    for (const net of nets.toSorted((a, b) => a - b)) {
      order[(position[net] = placed++)] = net;
      gates += Number(isLogic(circuit.types[net]));
      flipFlops += Number(circuit.types[net] === Gate.FlipFlop);
    }
    const inner = children.map((child) => add(child, index));
    blocks[index] = {
      kind,
      name,
      parent,
      start,
      children: inner,
      end: placed,
      gates: gates - gatesBefore,
      flipFlops: flipFlops - flipFlopsBefore,
    };
    return index;
  };
  add(root, -1);
  return { blocks, order, position };
}
