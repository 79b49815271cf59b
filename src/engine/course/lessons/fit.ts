import type { Circuit } from '../../circuit/circuit';
import { makeDesign } from '../../circuit/design';
import { faultNamed } from '../../circuit/faults';
import { ProblemList, quoted, type Reading } from '../../circuit/problems';
import { lineOfPath } from '../../formats/files/json';
import type { Lesson } from '../../formats/documents/lesson-file';
import { designNamed } from '../../formats/documents/named-design';

/** @cheap Refuses a lesson that names what its circuit lacks, so that the lecturer finds out before the class does. */
export function fitLesson(lesson: Lesson, text: string, circuit: Circuit): Reading<Lesson> {
  const problems = new ProblemList();
  lesson.pages.forEach((page, index) => {
    const fail = (cause: string, path: PropertyKey[]): void =>
      problems.error(lineOfPath(text, ['pages', index, ...path]), cause);
    if (page.design)
      designNamed(page.design, makeDesign(circuit), (cause, path) => fail(cause, ['design', ...path]));
    page.selfTest?.points.forEach(({ net }, place) => {
      if (!circuit.names.includes(net))
        fail(`${circuit.name} has no net ${quoted(net)}`, ['selfTest', 'points', place]);
    });
    for (const key of ['show', 'task'] as const) {
      const { fault, net }: { fault?: string; net?: string } = { fault: undefined, ...page[key] };
      if (fault !== undefined && faultNamed(circuit, fault) === null)
        fail(`${circuit.name} has no fault ${quoted(fault)}; write a /0 or a->b /1`, [key, 'fault']);
      if (net !== undefined && !circuit.names.includes(net))
        fail(`${circuit.name} has no net ${quoted(net)}`, [key, 'net']);
    }
  });
  return problems.finish(lesson);
}
