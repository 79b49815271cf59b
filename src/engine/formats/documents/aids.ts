// What in the page can do a task for the student. A lesson's author may switch each off.

export const AIDS = {
  hint: { label: 'Hint', covers: 'The hint in Try it yourself.' },
  generate: {
    label: 'Generate',
    covers: 'Test generation in Test and in Compare, and on the Faults stage all vectors but typed ones.',
  },
  podem: {
    label: 'Watch PODEM',
    covers: 'Watch PODEM, One clock or two, All tests, and the searches of Test generation.',
  },
  partition: {
    label: 'Automatic design',
    covers: 'Partition, Break cycles, the best designs and test points, and the advice on what to scan.',
  },
  worked: {
    label: 'Answer key',
    covers:
      'Fault lists, simulations, dictionaries, tests and searches on the Faults stage. Your move stays.',
  },
  comments: {
    label: 'Source comments',
    covers: 'What is read cannot be unread, so they are left out for the whole lesson.',
  },
} as const;

export type Aid = keyof typeof AIDS;

export const AID_NAMES = Object.keys(AIDS) as Aid[];

export const aidLabels = (aids: readonly Aid[]): string[] => aids.map((aid) => AIDS[aid].label);
