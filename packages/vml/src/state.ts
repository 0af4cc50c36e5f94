/** The mode, status and callback: one set for all copies of this package in a thread. */
import { VML_ERRMODE_DEFAULT, VML_HA, VML_STATUS_OK } from './codes.js';

/** An error, as a callback sees it. */
export interface VmlErrorContext {
  /** A `VML_STATUS_*`. */
  readonly iCode: number;
  /** The position of the element, from 0. For an illegal argument, its position from 1. */
  readonly iIndex: number;
  /** The element's first argument. */
  readonly dbA1: number;
  /** Its second argument, or 0. */
  readonly dbA2: number;
  /** Its result, which the callback may replace. */
  dbR1: number;
  /** The second result of `SinCos`, which the callback may replace. */
  dbR2: number;
  readonly cFuncName: string;
  readonly iFuncNameLen: number;
}

/** A nonzero return says that the error is dealt with, so that it is not printed. */
// biome-ignore lint/suspicious/noConfusingVoidType: most callbacks have no return statement
export type VmlErrorCallBack = (context: VmlErrorContext) => number | void;

interface State {
  mode: number;
  savedFpuMode: number;
  status: number;
  callback: VmlErrorCallBack | null;
}

let shared: State | undefined;

export function state(): State {
  if (!shared) {
    const globals = globalThis as Record<symbol, State | undefined>;
    const key = Symbol.for('mathkern.vml');
    shared = globals[key] ?? {
      mode: VML_HA | VML_ERRMODE_DEFAULT,
      savedFpuMode: 0,
      status: VML_STATUS_OK,
      callback: null,
    };
    globals[key] = shared;
  }
  return shared;
}
