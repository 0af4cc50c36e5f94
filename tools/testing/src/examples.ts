/** The programs in the manual. A comment after `console.log` is what that call prints. */
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** The code blocks of a Markdown page in a language, given as a regular expression. */
export const examplesIn = (page: string, language = 'js'): string[] =>
  [
    ...readFileSync(page, 'utf8').matchAll(
      new RegExp(`^\`{3}(?:${language})\\n(.*?)^\`{3}`, 'gms'),
    ),
  ].map(([, code]) => code);

export const promisedLines = (code: string): string[] =>
  [...code.matchAll(/(?:console\.log\(.*|^ *)\); \/\/ (.*)/gm)].map(([, text]) => text);

export function expectPromisedOutput(code: string, stdout: string): void {
  const promised = promisedLines(code);
  expect(stdout.split('\n').filter((line) => promised.includes(line))).toEqual(promised);
}
