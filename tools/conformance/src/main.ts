// Drives the packages with Netlib's BLAS and LAPACK test programs.
import { availableParallelism } from 'node:os';
import { inputFor } from './inputs.js';
import { runSuite, type SuiteResult } from './launch.js';
import { type Options, parseOptions, USAGE } from './options.js';
import { printCoverage, printSuite } from './report.js';
import { coverage, loadExports } from './routines.js';
import { selectSuites } from './suites.js';

async function runSuites(options: Options): Promise<number> {
  const suites = selectSuites(options.words, options);
  if (options.input && suites.length !== 1) throw new Error('--input needs exactly one suite');

  const results: SuiteResult[] = [];
  const queue = suites.values();
  const work = async (): Promise<void> => {
    for (const suite of queue) {
      const input = inputFor(suite, options);
      if (input === null) continue;
      const result = await runSuite(suite, input, options);
      results.push(result);
      if (!options.json) printSuite(result);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const total = (field: 'passed' | 'failed'): number =>
    results.reduce((sum, result) => sum + result[field], 0);
  const [passed, failed] = [total('passed'), total('failed')];
  if (options.json) console.log(JSON.stringify({ passed, failed, suites: results }));
  else console.log(`${passed} passed, ${failed} failed`);
  return failed === 0 && passed > 0 ? 0 : 1;
}

/** @returns the exit status */
async function main(args: string[]): Promise<number> {
  const options = parseOptions(args);
  // Loaded here as well, so that a broken module is reported once and not by every suite.
  const exports = await loadExports(options.modules);
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  if (!options.coverage) return runSuites(options);
  const chapters = coverage(exports);
  if (options.json) console.log(JSON.stringify(chapters));
  else printCoverage(chapters);
  return chapters.some(({ missing }) => missing.length > 0) ? 1 : 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(`conformance: ${(error as Error).message}`);
  process.exitCode = 2;
}
