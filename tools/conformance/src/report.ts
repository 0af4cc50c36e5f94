// Prints results for people.
import type { SuiteResult } from './launch.js';
import type { Coverage } from './routines.js';

const SHOWN_LINES = 10;

function printWrapped(words: string[]): void {
  for (const line of words.join(' ').match(/\S.{0,95}(?=\s|$)/g) ?? []) console.log(`    ${line}`);
}

function printSome(lines: string[], prefix: string): void {
  for (const line of lines.slice(0, SHOWN_LINES)) console.log(`  ${prefix} ${line}`);
  if (lines.length > SHOWN_LINES)
    console.log(`  ${prefix} and ${lines.length - SHOWN_LINES} more lines`);
}

export function printSuite(result: SuiteResult): void {
  const { suite, status, seconds, passed, failed, uncounted, calls, log, baselineFailed } = result;
  const tally =
    status === 'idle' ? 'no routine under test was called' : `${passed} passed, ${failed} failed`;
  const rest = uncounted > 0 ? `; ${uncounted} not counted (reference only)` : '';
  const label = { passed: 'ok', failed: 'FAIL', idle: 'idle' }[status];
  console.log(`${label.padEnd(4)} ${suite.padEnd(8)} ${tally}${rest}  [${seconds.toFixed(1)} s]`);
  printWrapped(
    Object.entries(calls)
      .map(([name, count]) => `${name}:${count}`)
      .sort(),
  );
  printSome(result.failures, '!');
  printSome(result.referenceFailures, 'reference:');
  if (baselineFailed)
    console.log(`  the reference library alone fails ${baselineFailed} with this input`);
  if (log) console.log(`  full output: ${log}`);
}

export function printCoverage(chapters: Coverage[]): void {
  for (const { chapter, total, exported, missing } of chapters) {
    console.log(
      `chapter ${chapter}: ${exported} of ${total} exported${missing.length ? '; missing:' : ''}`,
    );
    printWrapped(missing);
  }
}
