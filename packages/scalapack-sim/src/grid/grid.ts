import type { Precision } from '@mathkern/core/internal';
import { openContext } from './contexts.js';
import type { Endpoint } from './endpoint.js';
import { Span, Team } from './team.js';

/** A place in a grid. */
export interface Place {
  readonly row: number;
  readonly col: number;
}

/** A rectangle of ranks, as the one at (`row`, `col`) sees it. */
export class Grid implements Place {
  readonly context: number;
  /** This rank alone. */
  readonly self: Team;
  /** This rank's process column, numbered by process row. */
  readonly down: Team;
  /** This rank's process row, numbered by process column. */
  readonly across: Team;
  /** The whole grid, numbered row by row. */
  readonly all: Team;

  /** @param rankAt the rank in the job of each place */
  constructor(
    readonly endpoint: Endpoint,
    readonly rows: number,
    readonly cols: number,
    readonly row: number,
    readonly col: number,
    readonly rankAt: (row: number, col: number) => number,
  ) {
    this.self = new Team(endpoint, Span.none, 1, 0, () => rankAt(row, col));
    this.down = new Team(endpoint, Span.rows, rows, row, (member) => rankAt(member, col));
    this.across = new Team(endpoint, Span.cols, cols, col, (member) => rankAt(row, member));
    this.all = new Team(endpoint, Span.both, rows * cols, row * cols + col, (member) =>
      rankAt(Math.floor(member / cols), member % cols),
    );
    this.context = openContext(this);
    endpoint.contexts.push(this.context);
  }

  team(span: number): Team {
    return [this.self, this.down, this.across, this.all][span];
  }

  /** The number that a place has in its own team of this span. */
  memberAt(span: number, { row, col }: Place): number {
    return span === Span.both
      ? row * this.cols + col
      : span === Span.rows
        ? row
        : span === Span.cols
          ? col
          : 0;
  }

  /** The place of a member of the team of this span that `from` belongs to. */
  placeOf(span: number, member: number, from: Place = this): Place {
    if (span === Span.both) return { row: Math.floor(member / this.cols), col: member % this.cols };
    return {
      row: span === Span.rows ? member : from.row,
      col: span === Span.cols ? member : from.col,
    };
  }

  /** Counts local multiply-adds, for the report and the cost model. */
  charge({ isComplex }: Precision, multiplyAdds: number): void {
    this.endpoint.compute((isComplex ? 8 : 2) * multiplyAdds);
  }
}
