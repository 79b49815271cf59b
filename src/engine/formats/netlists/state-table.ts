// A KISS2 state table as the gates that it is synthesised into.

import type { Circuit } from '../../circuit/circuit';
import type { Reading } from '../../circuit/problems';
import { synthesize } from '../../fsm/synthesis';
import { counted } from '../../support/words';
import { readKiss2 } from './kiss2';

export function readStateTable(text: string, name: string): Reading<Circuit> {
  const { value: table, problems } = readKiss2(text, name);
  if (!table) return { value: null, problems };
  const [circuit, { length }] = [synthesize(table), table.inputNames];
  const registers = `Synthesis gave the table ${counted(length, 'input register')} besides its ${counted(circuit.flipFlopCount - length, 'state bit')}, so its outputs come one step later.`;
  const notes = [
    ...(length > 0 ? [registers] : []),
    'The table’s reset state is the reset start; no input leads there.',
  ];
  return { value: { ...circuit, notes }, problems };
}
