/** The functions that read and set the mode, the status and the callback. */
import { Checker, D } from '@mathkern/core/internal';
import * as code from '../codes.js';
import { state, type VmlErrorCallBack } from '../state.js';

const FIELDS = [code.VML_ACCURACY_MASK, code.VML_FPUMODE_MASK, code.VML_ERRMODE_MASK];

function isMode(mode: number): boolean {
  const known =
    code.VML_LA |
    code.VML_HA |
    code.VML_RESTORE |
    code.VML_ERRMODE_IGNORE |
    code.VML_ERRMODE_STDERR |
    code.VML_ERRMODE_DEFAULT;
  const hasBothAccuracies = (mode & code.VML_ACCURACY_MASK) === (code.VML_LA | code.VML_HA);
  return (mode & known) === mode && !hasBothAccuracies;
}

/**
 * Sets the accuracy, FPU and error modes, joined by `|`. One that is left out stays as it was.
 *
 * @returns the former mode
 */
export function vmlSetMode(mode: number): number {
  if (typeof mode !== 'number' || !isMode(mode)) {
    new Checker('vmlSetMode', D).fail(
      'mode',
      'at most one of VML_HA and VML_LA, joined with FPU and error modes',
      mode,
    );
  }
  const current = state();
  const former = current.mode;
  const formerFpu = former & code.VML_FPUMODE_MASK;
  const fpu = mode & code.VML_FPUMODE_MASK;
  for (const field of FIELDS) {
    if (mode & field) current.mode = (current.mode & ~field) | (mode & field);
  }
  if (fpu === code.VML_RESTORE)
    current.mode = (current.mode & ~code.VML_FPUMODE_MASK) | current.savedFpuMode;
  else if (fpu !== 0) current.savedFpuMode = formerFpu;
  return former;
}

/** The mode. `VML_ACCURACY_MASK`, `VML_FPUMODE_MASK` and `VML_ERRMODE_MASK` pick out its parts. */
export function vmlGetMode(): number {
  return state().mode;
}

/** Sets the error status, and returns the former one. */
export function vmlSetErrStatus(status: number): number {
  new Checker('vmlSetErrStatus', D).integer(
    'status',
    status,
    code.VML_STATUS_BADMEM,
    code.VML_STATUS_UNDERFLOW,
  );
  const former = state().status;
  state().status = status;
  return former;
}

/** The `VML_STATUS_*` of the last call. */
export function vmlGetErrStatus(): number {
  return state().status;
}

/** Sets the error status to `VML_STATUS_OK`, and returns the former one. */
export function vmlClearErrStatus(): number {
  return vmlSetErrStatus(code.VML_STATUS_OK);
}

/** Sets the function that `VML_ERRMODE_CALLBACK` calls for each error, and returns the former one. */
export function vmlSetErrorCallBack(callback: VmlErrorCallBack | null): VmlErrorCallBack | null {
  if (callback !== null) new Checker('vmlSetErrorCallBack', D).callback('callback', callback);
  const former = state().callback;
  state().callback = callback;
  return former;
}

/** The error callback, or null. */
export function vmlGetErrorCallBack(): VmlErrorCallBack | null {
  return state().callback;
}

/** Removes the error callback, and returns it. */
export function vmlClearErrorCallBack(): VmlErrorCallBack | null {
  return vmlSetErrorCallBack(null);
}
