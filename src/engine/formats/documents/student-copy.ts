// What a class is given of a lesson.

import { looksLikeVerilog, looksLikeYosysJson } from '../files/text';
import { aidsOff, type Lesson } from './lesson-file';
import type { SourceText } from './schemas';

/** Strings and escaped names come first, since they may hold what looks like a comment. */
const VERILOG_PARTS = /"(?:[^"\\\n]|\\.)*"|\\\S+|\/\/.*|\/\*[^]*?\*\//g;
/** These comments change what is synthesised. */
const PRAGMA = /^\/[/*]\s*(synopsys|synthesis|pragma)\b/;
/** Marks where a comment was, so that a line which held nothing else can go. */
const GAP = '\0';

export function withoutComments(text: string): string {
  if (looksLikeYosysJson(text)) return text;
  const gapped = looksLikeVerilog(text)
    ? text.replace(VERILOG_PARTS, (part) => (part.startsWith('/') && !PRAGMA.test(part) ? GAP : part))
    : text.replace(/#.*/g, GAP);
  if (gapped === text) return text;
  const lines = gapped.split('\n').flatMap((line) => {
    const code = line.replaceAll(GAP, ' ').trimEnd();
    return !line.includes(GAP) ? line : code === '' ? [] : code;
  });
  return `${lines.join('\n').trim()}\n`;
}

/** The circuit as a student sees it. */
export function givenSource({ pages }: Lesson, source: SourceText): SourceText {
  const hidesComments = pages.some((page) => aidsOff(page).includes('comments'));
  return hidesComments ? { ...source, text: withoutComments(source.text) } : source;
}

export function hasAnswers({ pages }: Lesson): boolean {
  return pages.some(({ question }) => question?.answer !== undefined);
}

export function studentCopy(lesson: Lesson, keepsAnswers = false): Lesson {
  const pages = lesson.pages.map((page) =>
    page.question && !keepsAnswers
      ? { ...page, question: { ask: page.question.ask, choices: page.question.choices } }
      : page,
  );
  return { ...lesson, pages, ...(lesson.circuit && { circuit: givenSource(lesson, lesson.circuit) }) };
}
