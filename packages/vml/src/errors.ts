/** Tells the callback and the console of errors, as the mode asks. */
import { ArgumentError } from '@mathkern/core/internal';
import * as code from './codes.js';
import { state, type VmlErrorContext } from './state.js';

const PROBLEMS = ['', 'is outside the domain', 'is a pole', 'overflows', 'underflows'];

function handlers() {
  const { mode, callback } = state();
  const active = mode & code.VML_ERRMODE_IGNORE ? 0 : mode;
  return {
    callback: active & code.VML_ERRMODE_CALLBACK ? callback : null,
    isPrinted: (active & code.VML_ERRMODE_STDERR) !== 0,
  };
}

/** Whether anything wants to hear of each error. */
export function isWatched(): boolean {
  const { callback, isPrinted } = handlers();
  return isPrinted || callback !== null;
}

/** @returns the context as the callback left it */
export function announce(
  routine: string,
  iCode: number,
  iIndex: number,
  [dbA1, dbA2, dbR1, dbR2] = [0, 0, 0, 0],
): VmlErrorContext {
  const { callback, isPrinted } = handlers();
  const context = {
    iCode,
    iIndex,
    dbA1,
    dbA2,
    dbR1,
    dbR2,
    cFuncName: routine,
    iFuncNameLen: routine.length,
  };
  state().status = iCode;
  if (!callback?.(context) && isPrinted) {
    const problem =
      iCode < 0 ? `argument ${iIndex} is illegal` : `element ${iIndex} ${PROBLEMS[iCode]}`;
    console.error(`${routine}: ${problem}`);
  }
  state().status = iCode;
  return context;
}

/**
 * Runs the checks of a routine's arguments. What they throw is also announced, and so is an `n`
 * of 0, which leaves nothing to do.
 */
export function checked<R>(
  routine: string,
  parameters: readonly string[],
  n: number | undefined,
  checks: () => R,
): R {
  let views: R;
  try {
    views = checks();
  } catch (error) {
    if (error instanceof ArgumentError) {
      const status = error.argument === 'n' ? code.VML_STATUS_BADSIZE : code.VML_STATUS_BADMEM;
      announce(routine, status, parameters.indexOf(error.argument) + 1);
    }
    throw error;
  }
  if (n === 0) announce(routine, code.VML_STATUS_BADSIZE, 1);
  else state().status = code.VML_STATUS_OK;
  return views;
}
