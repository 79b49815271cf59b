import fc from 'fast-check';
import { expect } from 'vitest';

/** Cuts pieces out of good texts and puts `characters` in: the reader must give a value or a located error. */
export function expectsToSurviveDamage(texts, characters: string, read) {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(4), fc.string({ unit: fc.constantFrom(...characters), maxLength: 3 })),
  );
  fc.assert(
    fc.property(texts, edits, (original: string, changes) => {
      const text = changes.reduce((now, [at, cut, added]) => {
        const place = at % (now.length + 1);
        return now.slice(0, place) + added + now.slice(place + cut);
      }, original);
      const { value, problems } = read(text);
      expect(value === null).toBe(problems.some(({ severity }) => severity === 'error'));
      for (const { line } of problems)
        expect(line >= 1 && line <= text.split(/\r\n|\r|\n/).length).toBe(true);
    }),
  );
}
