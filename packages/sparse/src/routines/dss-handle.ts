/** The state behind a DSS handle, and how its routines read options and report. */
import { ArgumentError, describe, MemoryLimitError } from '@mathkern/core/internal';
import { SolveError } from '../errors.js';
import type { Plan } from '../solution/decomposition.js';
import * as dss from './dss-constants.js';
import type { Factored } from './pardiso-problem.js';
import type { Structure } from './structure.js';

/** What `dss_create` returns. It is opaque. */
export interface DssHandle {
  readonly [Symbol.toStringTag]: 'DssHandle';
}

export interface DssState {
  messageLevel: number;
  terminationLevel: number;
  isDeleted?: boolean;
  /** Each stage holds the later ones, so that repeating it discards them. */
  defined?: {
    structure: Structure;
    ordered?: {
      plan: Plan;
      seconds: number;
      factored?: Factored & { plan: Plan; seconds: number; solveSeconds?: number };
    };
  };
}

const Severity = { info: 1, warning: 2, error: 3, fatal: 4 } as const;

const states = /* @__PURE__ */ new WeakMap<DssHandle, DssState>();

export function createHandle(): DssHandle {
  const handle: DssHandle = { [Symbol.toStringTag]: 'DssHandle' };
  states.set(handle, { messageLevel: Severity.warning, terminationLevel: Severity.error });
  return handle;
}

/** One call of a routine. */
export class Call {
  /** The options that nothing has read yet. */
  private unread: number;

  constructor(
    readonly routine: string,
    readonly state: DssState,
    opt: number,
  ) {
    if (typeof opt !== 'number' || (opt | 0) !== opt)
      this.refuse(
        dss.MKL_DSS_INVALID_OPTION,
        'opt',
        `must be a sum of options, but is ${describe(opt)}`,
      );
    this.unread = opt;
  }

  refuse(status: number, argument: string, problem: string): never {
    throw Object.assign(new ArgumentError(this.routine, argument, problem), { status });
  }

  /** A stage that must have been reached. */
  after<T>(stage: T | undefined, routine: string, status: number = dss.MKL_DSS_STATE_ERR): T {
    return stage ?? this.refuse(status, 'handle', `must have been through ${routine} first`);
  }

  /** Which of a group of options is given, if any. */
  choice(group: readonly number[], conflict: number): number | undefined {
    const given = group.filter((option) => this.unread & option);
    if (given.length > 1) this.refuse(conflict, 'opt', 'holds options that exclude each other');
    this.unread -= given[0] ?? 0;
    return given[0];
  }

  refuseOtherOptions(): void {
    if (this.unread !== 0)
      this.refuse(
        dss.MKL_DSS_INVALID_OPTION,
        'opt',
        `holds ${this.unread}, which is no option of this routine`,
      );
  }

  /** The levels are five successive bits, from that of `first` on. */
  level(first: number): number | undefined {
    const option = this.choice(
      [1, 2, 4, 8, 16].map((bit) => bit * first),
      dss.MKL_DSS_INVALID_OPTION,
    );
    return option && Math.log2(option / first);
  }
}

function statusOf(error: unknown): number | undefined {
  if (error instanceof SolveError) return dss.MKL_DSS_ZERO_PIVOT;
  return error instanceof MemoryLimitError
    ? dss.MKL_DSS_OUT_OF_MEMORY
    : (error as { status?: number }).status;
}

/**
 * Runs a routine. A failure at the termination level or above is thrown with its `status`; below it,
 * the status is returned. An argument of the wrong type has no status, and is always thrown.
 *
 * @param options the routine's own options, of which `body` gets the one given, or else the first
 */
export function run(
  routine: string,
  handle: DssHandle,
  opt: number,
  options: readonly number[],
  body: (call: Call, option: number) => void,
): number {
  const state = states.get(handle);
  if (!state) {
    const problem = `must come from dss_create, but is ${describe(handle)}`;
    throw Object.assign(new ArgumentError(routine, 'handle', problem), {
      status: dss.MKL_DSS_STATE_ERR,
    });
  }
  try {
    const call = new Call(routine, state, opt);
    state.messageLevel = call.level(dss.MKL_DSS_MSG_LVL_SUCCESS) ?? state.messageLevel;
    state.terminationLevel = call.level(dss.MKL_DSS_TERM_LVL_SUCCESS) ?? state.terminationLevel;
    const option = call.choice(options, dss.MKL_DSS_OPTION_CONFLICT) ?? options[0];
    call.refuseOtherOptions();
    if (state.isDeleted) call.refuse(dss.MKL_DSS_STATE_ERR, 'handle', 'has been deleted');
    body(call, option);
  } catch (error) {
    const status = statusOf(error);
    if (status === undefined) throw error;
    const severity = status === dss.MKL_DSS_OUT_OF_MEMORY ? Severity.fatal : Severity.error;
    if (severity >= state.terminationLevel) throw Object.assign(error as Error, { status });
    if (severity >= state.messageLevel) console.warn((error as Error).message);
    return status;
  }
  if (state.messageLevel <= Severity.info) console.log(`${routine}: done`);
  return dss.MKL_DSS_SUCCESS;
}
