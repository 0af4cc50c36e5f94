const isNamed = (value: unknown, name: string): boolean =>
  value instanceof Error && value.name === name;

/** A rank threw or died, and with it the job. `cause` is what it threw. */
export class RankError extends Error {
  override readonly name = 'RankError';

  constructor(
    readonly rank: number,
    cause: unknown,
  ) {
    super(`rank ${rank} failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'RankError');
  }
}

/** A rank that waits for a message. */
export interface Wait {
  readonly rank: number;
  readonly from: number;
  /** The routine that it is in. */
  readonly activity: string;
}

const MOST_LISTED = 16;

/** Every rank that has not finished waits for a message that nobody will send. */
export class DeadlockError extends Error {
  override readonly name = 'DeadlockError';

  constructor(readonly waits: readonly Wait[]) {
    const waiting = new Set(waits.map(({ rank }) => rank));
    const lines = waits.slice(0, MOST_LISTED).map(({ rank, from, activity }) => {
      const state = waiting.has(from) ? '' : ', which has finished';
      return `rank ${rank} waits in ${activity} for rank ${from}${state}`;
    });
    if (waits.length > MOST_LISTED) lines.push(`and ${waits.length - MOST_LISTED} more`);
    super(`deadlock: ${lines.join('; ')}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'DeadlockError');
  }
}
