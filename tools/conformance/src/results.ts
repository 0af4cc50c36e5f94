// Reads a test program's output. It falls into batches, each closed by a verdict line; a batch
// counts only if a routine under test was called since the verdict before it.
import type { Suite } from './suites.js';

export interface Tally {
  passed: number;
  failed: number;
  /** Tests in batches that ran on the reference library alone. */
  uncounted: number;
  failures: string[];
  referenceFailures: string[];
  calls: Record<string, number>;
}

interface Batch {
  passed: number;
  failed: number;
  calls: [name: string, count: number][];
  complaints: string[];
  title?: string;
  verdict?: string;
}

/** Patterns of verdict lines, with the tests [passed, failed] that each stands for. */
const VERDICTS: [RegExp, (match: string[]) => [number, number]][] = [
  [/passed the threshold \(\s*(\d+) tests run/, ([, run]) => [+run, 0]],
  [
    /(\d+) out of\s+(\d+) tests failed/,
    ([, failed, run]) => [Math.max(0, +run - +failed), +failed],
  ],
  [/passed the threshold|passed the tests of (the )?error.exits|-- PASS --/i, () => [1, 0]],
  [/PASSED THE .*COMPUTATIONAL TESTS \(\s*(\d+) CALL/, ([, calls]) => [+calls, 0]],
  [/failed the tests of (the )?error.exits|FAILED ON CALL NUMBER|SUSPECT|^\s+FAIL$/i, () => [0, 1]],
  [/total number of examples tested\s*=\s*(\d+)/, ([, examples]) => [+examples, 0]],
];

const COMPLAINT =
  /\*\*\* |error|fail|info *=|invalid|illegal|not recognized|not attempted|inconsistent|do not match|(ratio|test *\(? *\d+ *\)?) *=|result +\d+ +is/i;
const HARMLESS = /WILL NOT BE TESTED|example number having largest error|^\s*\d+ ?[:=.] /;
/** The routine's name, where the BLAS programs print it before the verdict. */
const TITLE = /(?<=subprogram number\s*\d+\s+)\w+|\w+(?=\s+COMPLETED THE)/;
/** Lines that belong to the verdict just before them. */
const AFTERWORD = /error messages? recorded|Error code from [SDCZ](CHK|DRV|DRG|CK)/;

/** The balancing programs print their largest error and leave the judgement to the reader. */
const BALANCING_LIMITS: Record<string, number> = { bal: 1e-4, gbal: 1e-2, bak: 30, gbak: 30 };

function isComplaint(line: string, { kind, name }: Suite): boolean {
  if (HARMLESS.test(line)) return false;
  const figure = kind in BALANCING_LIMITS && line.match(/(largest test error|where).*=\s*(\S+)/);
  if (!figure) return COMPLAINT.test(line);
  if (figure[1] === 'where') return figure[2] !== '0';
  // Netlib's own ?gebal does not reproduce the matrices in three of the four input files.
  return (
    !/^[scz]bal$/.test(name) && !(Number(figure[2].replace('D', 'E')) <= BALANCING_LIMITS[kind])
  );
}

function splitIntoBatches(output: string, suite: Suite): Batch[] {
  const batches: Batch[] = [];
  const open = () => batches.push({ passed: 0, failed: 0, calls: [], complaints: [] });
  open();
  for (const line of output.split('\n')) {
    const batch = batches[batches.length - 1];
    const [pattern, tally] = VERDICTS.find(([verdict]) => verdict.test(line)) ?? [];
    if (line.startsWith('@')) {
      if (line.startsWith('@calls')) batch.calls.push(...JSON.parse(line.slice('@calls'.length)));
    } else if (pattern && tally) {
      [batch.passed, batch.failed] = tally(line.match(pattern) ?? []);
      batch.verdict = `${batch.title ?? ''} ${line.trim()}`;
      open();
    } else if (TITLE.test(line)) {
      batch.title = line.match(TITLE)?.[0];
    } else if (AFTERWORD.test(line) && batch.calls.length === 0 && batches.length > 1) {
      batches[batches.length - 2].complaints.push(line);
    } else if (isComplaint(line, suite)) {
      batch.complaints.push(line);
    }
  }
  return batches;
}

/** @param countAll count batches that ran on the reference library alone, to measure a baseline */
export function readResults(output: string, suite: Suite, countAll = false): Tally {
  const result: Tally = {
    passed: 0,
    failed: 0,
    uncounted: 0,
    failures: [],
    referenceFailures: [],
    calls: {},
  };
  for (const { passed, failed, calls, complaints, verdict } of splitIntoBatches(output, suite)) {
    for (const [name, count] of calls) result.calls[name] = (result.calls[name] ?? 0) + count;
    const lines = [...(failed && verdict ? [verdict] : []), ...complaints].map((line) =>
      line.trim(),
    );
    if (calls.length > 0 || countAll) {
      const unlisted = failed === 0 && complaints.length > 0 ? 1 : 0;
      result.passed += Math.max(0, passed - unlisted);
      result.failed += failed + unlisted;
      result.failures = result.failures.concat(lines);
    } else {
      result.uncounted += passed + failed;
      result.referenceFailures = result.referenceFailures.concat(lines);
    }
  }

  const stop = output.match(/^@error (.*)/m)?.[1] ?? earlyStop(output, suite);
  if (stop) {
    result.failed++;
    result.failures.unshift(stop);
  }
  return result;
}

function earlyStop(output: string, { kind }: Suite): string | undefined {
  const ended = /^@end/m.test(output) && (kind === 'level1' || /end of tests/i.test(output));
  if (ended) return undefined;
  const lines = output.split('\n').filter((line) => line.trim() && !line.startsWith('@'));
  return `the program stopped early, after: ${lines
    .slice(-3)
    .map((line) => line.trim())
    .join(' | ')}`;
}
