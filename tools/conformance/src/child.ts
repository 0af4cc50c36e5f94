// Runs one test program in this process. Between the program's own lines it writes `@calls` (what
// was called since the last line), `@error` and `@end`, for results.ts to read.
import { writeSync } from 'node:fs';
import { adapt, type Handler, type Harness } from './adapter.js';
import { RESULT_OFFSET } from './frame.js';
import type { Job } from './launch.js';
import { types } from './memory.js';
import { native } from './native.js';
import { loadProgram } from './program.js';
import { loadExports, type Routine, routineFilter, routines } from './routines.js';

const PROGRAM = '';
const LIBRARIES = ['liblapack.so.3', 'libtmglib.so.3'];

/** The auxiliaries that have tests of their own. */
const TESTED_AUXILIARIES = /^.(lat[rbp]s|laln2|lasy2|lanv2|laexc|laqtr)$/;

/** The functions with which the LAPACK programs measure residuals. */
const NORMS = /^(.lan[^v].|.{1,2}asum)$/;

const { suite, modules, deep, only }: Job = JSON.parse(process.argv[2]);
const exports = await loadExports(modules);
const isLapack = suite.group === 'lin' || suite.group === 'eig';
const { main, infot } = loadProgram(suite.program, './program.so', suite.nameLength);

const handlers: Handler[] = [];
const calls = new Map<string, number>();
let lastCalled: string | undefined;
let nanReport: string | undefined;

function divert(symbol: string, importers: string[], handler: Handler): void {
  for (const importer of importers) native.divert(handlers.length, symbol, importer);
  handlers.push(handler);
}

function flushCalls(): void {
  if (calls.size > 0) writeSync(1, `@calls ${JSON.stringify([...calls])}\n`);
  if (nanReport) writeSync(1, `${nanReport}\n`);
  calls.clear();
  nanReport = undefined;
}

function finish(line: string): never {
  flushCalls();
  writeSync(1, `\n${line}\n`);
  process.exit(0);
}

const harness: Harness = {
  // The CBLAS programs keep their expectation private, and judge any rejection themselves.
  expectedError: () => (infot ? types.integer.read(infot) : suite.name.match(/cblat[23]/) ? -1 : 0),
  count(name) {
    lastCalled = name;
    calls.set(name, (calls.get(name) ?? 0) + 1);
  },
  fail: (message) => finish(`@error ${message}`),
};

/** The LAPACK programs use the BLAS and the auxiliaries to judge results, so those stay Netlib's. */
function importersOf({ name, chapter }: Routine): string[] {
  if (deep) return [PROGRAM, ...LIBRARIES];
  const isJudge = chapter === '2' || (chapter === '5' && !TESTED_AUXILIARIES.test(name));
  return isLapack && isJudge ? [] : [PROGRAM];
}

/** A test fails when its ratio is above a threshold, which NaN never is. So NaN is caught here. */
function watchForNaN({ name, valueType = 'double' }: Routine): Handler {
  return (frame) => {
    if (calls.size === 0) return false;
    native.forward(frame);
    if (Number.isNaN(types[valueType].read(frame + RESULT_OFFSET))) {
      nanReport ??= `*** the checker's ${name} met NaN after a call of ${lastCalled}`;
    }
    return true;
  };
}

const isChosen = only ? routineFilter(only) : ({ name }: Routine) => name !== 'lsame';
for (const routine of routines) {
  const implementation = exports[routine.name];
  const isTaken = routine.interposable && typeof implementation === 'function' && isChosen(routine);
  const importers = isTaken ? importersOf(routine) : [];
  const symbol = routine.symbol + (routine.chapter === 'cblas' ? '' : '_');
  if (isTaken && importers.length > 0)
    divert(symbol, importers, adapt(routine, implementation, harness));
  else if (isLapack && NORMS.test(routine.name)) divert(symbol, [PROGRAM], watchForNaN(routine));
}

for (const output of ['_gfortran_st_write', 'puts', 'printf', '__printf_chk']) {
  divert(output, [PROGRAM], () => {
    flushCalls();
    return false;
  });
}
// A batch of error-exit tests ends with a line of output, and may leave its last expectation behind.
divert('_gfortran_st_write_done', [PROGRAM], () => {
  if (infot) types.integer.write(infot, 0);
  return false;
});
// The BLAS programs would move their report from standard output to a file.
divert('_gfortran_st_open', [PROGRAM], () => true);
// This would take the fault signals from V8, which needs them for WebAssembly.
divert('_gfortran_set_options', [PROGRAM], () => true);
divert('_gfortran_stop_string', [PROGRAM], () => finish('@end'));

native.run(main, (id, frame) => {
  try {
    return handlers[id](frame);
  } catch (error) {
    return harness.fail(`in the runner: ${String((error as Error).stack).replaceAll('\n', ' ')}`);
  }
});
finish('@end');
