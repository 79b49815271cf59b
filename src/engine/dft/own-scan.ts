import type { Circuit } from '../circuit/circuit';
import { asBuilt, type Plan } from '../circuit/design';

/** The plan with the netlist's own scan chains, if it has any, whose flip-flops then leave their groups. */
export function withOwnScan(circuit: Circuit, plan: Plan): Plan {
  if (!circuit.scan) return plan;
  const { scan } = asBuilt(circuit);
  const scanned = new Set(scan);
  const groups = plan.groups.map((group) => group.filter((flipFlop) => !scanned.has(flipFlop)));
  return { ...plan, scan, groups: groups.filter(({ length }) => length > 0) };
}
