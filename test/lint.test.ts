// Slow: loads the linter.

import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

/** The complaints of one rule, were `text` the content of `filePath`. */
async function complaints(rule, filePath, text) {
  const [{ messages }] = await linter.lintText(text, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === rule).map(({ message }) => message);
}

test.each([
  "import { compact } from './index';",
  "import type { Compaction } from '.';",
  "export type { Compaction } from './index';",
  "type Module = typeof import('./index');",
  "await import('./index');",
])('a cycle is refused: %s', async (text) => {
  expect(await complaints('faultlens/no-cycle', 'src/engine/atpg/compaction/restoration.ts', text)).toEqual([
    expect.stringContaining('index.ts → restoration.ts'),
  ]);
});

test.each([
  [1, "import { grade } from '../../engine/sim/fault-simulator';"],
  [1, "import { grade as CHEAP } from '../../engine/sim/fault-simulator';"],
  [1, "import * as all from '../../engine/sim/fault-simulator';"],
  [1, "export { grade } from '../../engine/sim/fault-simulator';"],
  [1, "export * from '../../engine/sim/fault-simulator';"],
  [1, "const { grade } = await import('../../engine/sim/fault-simulator');"],
  [1, "import { TASKS } from '../../../workers/work/tasks'; TASKS.grade();"],
  [1, "import { costAfterRound, netMeasures } from '../../engine/measures/net-measures';"],
  [0, "const { costAfterRound } = await import('../../engine/measures/net-measures');"],
  [0, "import { UNDETECTED, type FaultSimulator } from '../../engine/sim/fault-simulator';"],
  [0, "import { ORDERINGS } from '../../engine/sat/parallel/implications'; ORDERINGS.map(String);"],
  [0, "import { faultName } from '../../engine/circuit/faults';"],
])('the main thread gets %i complaints for: %s', async (count, text) => {
  for (const file of ['src/ui/test/New.tsx', 'src/state/features/new.ts'])
    expect(await complaints('faultlens/main-thread', file, text)).toHaveLength(count);
});

test.each([
  [1, '../../engine/circuit/circuit'],
  [1, '../../state/project/document'],
  [1, '../pictures/roles'],
  [0, '../../engine/support/words'],
  [0, './Tip'],
])('the kit gets %i complaints for importing %s', async (count, path) => {
  const text = `import type { Thing } from '${path}';`;
  expect(await complaints('no-restricted-imports', 'src/ui/kit/New.tsx', text)).toHaveLength(count);
});
