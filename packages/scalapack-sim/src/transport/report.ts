/** What one rank did. */
export interface RankReport {
  /** Messages sent, and their bytes. */
  readonly messages: number;
  readonly bytes: number;
  /** The bytes of the longest message sent or received. */
  readonly longestMessage: number;
  /** Real floating-point operations, to leading order. */
  readonly flops: number;
  /** The model's time in a simulation, and otherwise the measured one. */
  readonly seconds: number;
}

export interface Report {
  readonly transport: 'simulated' | 'workers' | 'mpi';
  readonly ranks: readonly RankReport[];
  /** The time of the slowest rank. */
  readonly seconds: number;
}

/** The end of a job. */
export interface Outcome<R> {
  /** What each rank returned. */
  readonly results: R[];
  readonly report: Report;
}

/** The end of one rank. */
export interface RankOutcome<R> {
  readonly result: R;
  readonly report: RankReport;
}

export function outcomeOf<R>(
  transport: Report['transport'],
  ends: readonly RankOutcome<R>[],
): Outcome<R> {
  const ranks = ends.map(({ report }) => report);
  const seconds = ranks.reduce((most, rank) => Math.max(most, rank.seconds), 0);
  return { results: ends.map(({ result }) => result), report: { transport, ranks, seconds } };
}

/** A table of each rank's messages, bytes, flops and time. */
export function formatReport({ transport, ranks, seconds }: Report): string {
  const columns = ['messages', 'bytes', 'flops'] as const;
  const total = (column: (typeof columns)[number]): number =>
    ranks.reduce((sum, rank) => sum + rank[column], 0);
  const count = (value: number): string => Math.round(value).toLocaleString('en-US');
  const rows = [
    ['rank', ...columns, transport === 'simulated' ? 'predicted s' : 'measured s'],
    ...ranks.map((rank, i) => [
      `${i}`,
      ...columns.map((column) => count(rank[column])),
      rank.seconds.toPrecision(3),
    ]),
    ['all', ...columns.map((column) => count(total(column))), seconds.toPrecision(3)],
  ];
  const widths = rows[0].map((_, j) =>
    rows.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  return rows.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join('  ')).join('\n');
}
