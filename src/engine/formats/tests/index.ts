// Tests in any format. Content decides what is read, and the extension what is written.
//
//   const { value: test, problems } = readTest(text, design);

import type { Design } from '../../circuit/design';
import type { Reading } from '../../circuit/problems';
import type { Step } from '../../circuit/steps';
import { looksLikeAtalantaTest, looksLikeNtuTest, looksLikeStil } from '../files/recognising';
import { readAtalantaTest } from './atalanta-test';
import { looksLikeCsvTest, readCsvTest, writeCsvTest } from './csv-test';
import { readHopeTest, writeHopeTest } from './hope-test';
import { readNtuTest } from './ntu-test';
import { readStil } from './stil';
import { ofSteps, type Test } from './test';
import { readTestFile, writeTestFile } from './test-file';

interface TestFormat {
  recognises(text: string, design: Design): boolean;
  read(text: string, design: Design): Reading<Test>;
}

/** The first that recognises a text reads it, and HOPE's reader gets the rest. */
const READERS: readonly TestFormat[] = [
  { recognises: looksLikeStil, read: readStil },
  // An object further down is JSON with something before it, and gets JSON's error.
  { recognises: (text) => /^\s*[{[]|\n\{\s*"/.test(text), read: readTestFile },
  { recognises: looksLikeAtalantaTest, read: ofSteps(readAtalantaTest) },
  { recognises: looksLikeNtuTest, read: ofSteps(readNtuTest) },
  { recognises: looksLikeCsvTest, read: ofSteps(readCsvTest) },
];

const WRITERS: Readonly<Record<string, (steps: readonly Step[], design: Design) => string>> = {
  '.json': writeTestFile,
  '.csv': writeCsvTest,
  '.test': writeHopeTest,
};

export const TEST_EXTENSIONS = Object.keys(WRITERS);

export function readTest(text: string, design: Design): Reading<Test> {
  return (READERS.find(({ recognises }) => recognises(text, design))?.read ?? ofSteps(readHopeTest))(
    text,
    design,
  );
}

/** An unknown extension gets our own format, which can hold any test. */
export function writeTest({ steps, design }: Test, fileName: string): string {
  return WRITERS[TEST_EXTENSIONS.find((each) => fileName.toLowerCase().endsWith(each)) ?? '.json'](
    steps,
    design,
  );
}
