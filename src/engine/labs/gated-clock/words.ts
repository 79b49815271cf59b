// The lab's names and explanations, apart from its engines so that the page can load them alone.

import { percent } from '../../support/words';

export const VARIANTS = {
  original: { label: 'Original', summary: 'The machine without gating, made fully testable.' },
  gated: { label: 'Gated', summary: 'The activation function stops the clock on the chosen self-loops.' },
  observable: { label: 'Observable', summary: 'The line that stops the clock is also an output.' },
  resynthesized: {
    label: 'Resynthesized',
    summary:
      'The observable circuit, with its logic minimised again: what gating keeps from it is don’t care.',
  },
  irredundant: { label: 'Irredundant', summary: 'The observable circuit, after redundancy removal.' },
  controllable: {
    label: 'Controllable',
    summary:
      'The observable circuit with an input CT that keeps the clock running, so the original’s tests still apply. More are appended, which makes this test long.',
  },
} as const;

export type VariantName = keyof typeof VARIANTS;

/** The activation function's literals, as a share of the machine's pins. */
export const DEFAULT_BUDGET = 0.2;

/** Why observing `stop` is or is not enough, from the share of the stopping values that the registers never hold. @cheap */
export function withheldText(share: number): string {
  if (share === 0)
    return 'Gating keeps no value from the logic: each of these self-loops can also be entered with other outputs, and is then clocked once.';
  return share === 1
    ? 'Gating keeps from the logic every value on which the clock stops.'
    : `Gating keeps from the logic ${percent(share, 1)} of the values on which the clock stops. The rest are loaded at a reset, or when they change the outputs.`;
}

/** Why gating has made a fault untestable. The first two are the paper's. */
export const CAUSES = {
  shrinks: 'It only shrinks the activation function’s ON-set: the clock runs where it might have stopped.',
  withheld:
    'It needs a value that gating keeps from the logic: the clock stops before the registers load it.',
  'other-loops': 'It stops the clock on further self-loops, where that is just as harmless.',
} as const;

export type Cause = keyof typeof CAUSES;

export const EXTERNAL_REASONS = {
  multiplexer: 'On a multiplexer of the model; the real circuit has no such wire.',
  tied: 'The line is tied to this value anyway.',
  unconnected: 'The input is connected to nothing.',
} as const;

export type ExternalReason = keyof typeof EXTERNAL_REASONS;
