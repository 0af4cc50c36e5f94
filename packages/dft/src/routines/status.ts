import { ArgumentError, MemoryLimitError } from '@mathkern/core/internal';
import {
  DFTI_INVALID_CONFIGURATION,
  DFTI_MAX_MESSAGE_LENGTH,
  DFTI_MEMORY_ERROR,
  DFTI_MKL_INTERNAL_ERROR,
  DFTI_NO_ERROR,
} from './constants.js';

/** The `Dfti` functions throw an `ArgumentError` whose `status` is the class of the error. */
export function refuse(status: number, routine: string, argument: string, problem: string): never {
  throw Object.assign(new ArgumentError(routine, argument, problem), { status });
}

function classOf(status: unknown): number {
  if (typeof status === 'number') return status;
  if (status === undefined) return DFTI_NO_ERROR;
  if (status instanceof MemoryLimitError) return DFTI_MEMORY_ERROR;
  if (!(status instanceof ArgumentError)) return DFTI_MKL_INTERNAL_ERROR;
  return (status as { status?: number }).status ?? DFTI_INVALID_CONFIGURATION;
}

/** Whether a status, or an error that a `Dfti` function threw, is of this class. */
export function DftiErrorClass(status: unknown, errorClass: number): boolean {
  return classOf(status) === errorClass;
}

/** What a status, or an error that a `Dfti` function threw, means. */
export function DftiErrorMessage(status: unknown): string {
  if (status instanceof Error) return status.message.slice(0, DFTI_MAX_MESSAGE_LENGTH);
  const meanings = [
    'no error',
    'there is not enough memory',
    'a setting has an illegal value',
    'the settings and arrays do not fit together',
    'a thread failed',
    'the descriptor is not committed, or is freed',
    'these settings are not implemented',
    'an internal error',
    'the number of threads has changed',
  ];
  return meanings[classOf(status)] ?? `unknown status ${status}`;
}
