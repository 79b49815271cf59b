// A tester's log as text: a test in any format that has responses, with those that the chip gave.

import { isCombinational, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { refusal, type Problem, type Reading } from '../../circuit/problems';
import { linesOf } from '../../formats/files/text';
import { readTest } from '../../formats/tests';
import { chipResponses } from './chip';
import type { Log } from './ranking';

/** The table that `faultlens simulate` prints, as rows on the same lines. Any other text stays as it is. */
function withoutTable(text: string): string {
  const [heading, ...rows] = linesOf(text);
  const titles = /^\s*step\s+vector\s+outputs\b(\s+captured)?/.exec(heading);
  if (!titles) return text;
  const valuesOf = (row: string): string =>
    row
      .trim()
      .split(/\s+/)
      .slice(1, titles[1] ? 4 : 3)
      .join(' ');
  return ['', ...rows.map(valuesOf)].join('\n');
}

/** A chip with `hidden` faults answers for itself, and the text needs only vectors. */
export function readLog(
  text: string,
  fallback: Design,
  hidden?: readonly Fault[],
): Reading<{ design: Design; log: Log }> {
  const { value: test, problems } = readTest(withoutTable(text), fallback);
  if (!test) return { value: null, problems };
  const { design, steps } = test;
  if (!isCombinational(design))
    return refusal(1, 'diagnosis needs full scan, which this test’s design lacks');
  const responses = hidden
    ? chipResponses(design, hidden, steps)
    : test.responses?.map((each) => each?.values);
  const silent = steps.length - (responses?.filter((values) => /[01]/.test(values ?? '')).length ?? 0);
  // A hidden chip answers vectors of X with X, and its log needs no responses.
  if (!responses || (!hidden && silent === steps.length))
    return refusal(
      1,
      'there are no responses here; write what the chip gave after each vector, as in 01101 10',
    );
  const message = `${silent} of the ${steps.length} vectors came without a response, and can clear no fault`;
  const warnings: Problem[] = hidden || silent === 0 ? [] : [{ severity: 'warning', line: 1, message }];
  return { value: { design, log: { steps, responses } }, problems: [...warnings, ...problems] };
}
