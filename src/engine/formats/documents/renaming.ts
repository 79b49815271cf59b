// Documents name their nets and flip-flops, so they have to be rewritten when those are renamed.

import { flipFlopAt, type Circuit } from '../../circuit/circuit';
import { hasSameStructure, netsAfterEdit } from '../../circuit/edits';
import { faultName, faultNamed } from '../../circuit/faults';
import type { LessonPage } from './lesson-file';
import type { NamedDesign } from './named-design';
import type { SelfTestSetup } from './self-test-setup';

/** Puts what is said of one circuit into the names of another. What that lacks keeps its name. */
export interface Renaming {
  net(name: string): string;
  fault(name: string): string;
  design(design: Partial<NamedDesign>): Partial<NamedDesign>;
  /** A test in JSON names the flip-flops of its design. */
  vectors(text: string): string;
  selfTest(setup: SelfTestSetup): SelfTestSetup;
  page(page: LessonPage): LessonPage;
}

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const NAME_LISTS = /("(?:groups|scan)"\s*:\s*)(\[(?:"(?:[^"\\]|\\.)*"(?!\s*:)|[\s,[\]])*)/g;

export function renaming(before: Circuit, after: Circuit): Renaming {
  const changed = new Map<string, string>();
  const quotedFlipFlops = new Map<string, string>();
  if (before !== after)
    netsAfterEdit(before, after).forEach((net, old) => {
      const [was, is] = [before.names[old], after.names[net]];
      if (net < 0 || was === is) return;
      changed.set(was, is);
      if (flipFlopAt(before, old) >= 0) quotedFlipFlops.set(JSON.stringify(was), JSON.stringify(is));
    });

  const net = (name: string): string => changed.get(name) ?? name;
  const fault = (name: string): string => {
    if (changed.size === 0) return name;
    const known = hasSameStructure(before, after) ? faultNamed(before, name) : null;
    if (known !== null) return faultName(after, known).replace('→', '->');
    return name.replace(/^(.*?)(?:(?:->|→)(.*?))?\s*(\/[01])$/, (_, from: string, to = '', stuck: string) =>
      to ? `${net(from)}->${net(to as string)} ${stuck}` : `${net(from)} ${stuck}`,
    );
  };
  const design: Renaming['design'] = (named) => ({
    ...named,
    ...(named.groups && { groups: named.groups.map((names) => names.map(net)) }),
    ...(named.scan && { scan: named.scan.map(net) }),
  });
  const vectors = (text: string): string =>
    quotedFlipFlops.size === 0
      ? text
      : text.replace(
          NAME_LISTS,
          (_, key: string, list: string) =>
            key + list.replace(QUOTED, (name) => quotedFlipFlops.get(name) ?? name),
        );
  const lines = <Holder extends object>(holder: Holder & { fault?: string; net?: string }): Holder => ({
    ...holder,
    ...(holder.fault !== undefined && { fault: fault(holder.fault) }),
    ...(holder.net !== undefined && { net: net(holder.net) }),
  });
  const selfTest = (setup: SelfTestSetup): SelfTestSetup =>
    changed.size === 0 ? setup : { ...setup, points: setup.points.map((point) => lines(point)) };
  const page = (old: LessonPage): LessonPage =>
    changed.size === 0
      ? old
      : {
          ...old,
          ...(old.design && { design: design(old.design) }),
          ...(old.selfTest && { selfTest: selfTest(old.selfTest) }),
          ...(old.show && { show: lines(old.show) }),
          ...(old.task && { task: lines(old.task) }),
        };
  return { net, fault, design, vectors, selfTest, page };
}
