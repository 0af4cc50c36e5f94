import { Matrix } from '@mathkern/core/internal';
import { move } from '../grid/packing.js';
import type { Team } from '../grid/team.js';

/** No step of a blocked algorithm is wider, whatever the block size. */
const WIDEST_PANEL = 256;

/** Indices [from, to). */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Consecutive indices that are consecutive in local storage too. */
export interface Run {
  readonly global: number;
  readonly local: number;
  readonly length: number;
}

export const modulo = (x: number, n: number): number => ((x % n) + n) % n;

/** How many of the first `count` indices, dealt in blocks to `members`, go to the one served `turn`-th. */
export function dealt(count: number, blockSize: number, turn: number, members: number): number {
  const round = blockSize * members;
  const rest = (count % round) - turn * blockSize;
  return Math.floor(count / round) * blockSize + Math.min(Math.max(rest, 0), blockSize);
}

/**
 * The indices 0 … length − 1, dealt in blocks to the members of a team in turn. Each member stores
 * its own in increasing order. With a grid's team `self`, every rank holds them all.
 */
export class Axis {
  /** How many indices this rank holds. */
  readonly count: number;

  /**
   * @param first the owner of index 0
   * @param lead how much of the first block lies before index 0
   * @param step from the owner of one block to that of the next
   */
  constructor(
    readonly team: Team,
    readonly length: number,
    readonly blockSize: number,
    readonly first = 0,
    readonly lead = 0,
    readonly step: 1 | -1 = 1,
  ) {
    this.count = this.before(length);
  }

  owner(index: number): number {
    const block = Math.floor((this.lead + index) / this.blockSize);
    return modulo(this.first + this.step * block, this.team.size);
  }

  owns(index: number): boolean {
    return this.owner(index) === this.team.me;
  }

  /** How many indices below this one a member holds: the local position, if it owns the index. */
  before(index: number, member: number = this.team.me): number {
    const { lead, blockSize, team } = this;
    const turn = this.turn(member);
    return dealt(lead + index, blockSize, turn, team.size) - (turn === 0 ? lead : 0);
  }

  /** The index at a local position. */
  global(local: number): number {
    const { lead, blockSize, team } = this;
    const turn = this.turn(team.me);
    const position = local + (turn === 0 ? lead : 0);
    const round = Math.floor(position / blockSize);
    return (round * team.size + turn) * blockSize + (position % blockSize) - lead;
  }

  /** The end of the block that holds an index. */
  blockEnd(index: number): number {
    return Math.min(this.length, index + this.blockSize - ((this.lead + index) % this.blockSize));
  }

  /** The end of the stretch from an index on that has one owner. */
  runEnd(index: number): number {
    return this.team.size === 1 ? this.length : this.blockEnd(index);
  }

  /** The steps of a blocked algorithm over the first `length` indices. Each has one owner. */
  panels(length: number = this.length, widest = WIDEST_PANEL): Range[] {
    const ranges: Range[] = [];
    for (let from = 0; from < length; from = ranges[ranges.length - 1].to) {
      ranges.push({ from, to: Math.min(this.blockEnd(from), from + widest, length) });
    }
    return ranges;
  }

  /** The width of a full panel. */
  get panelWidth(): number {
    return Math.min(this.blockSize, WIDEST_PANEL);
  }

  /** This rank's indices. */
  runs(): Run[] {
    const runs: Run[] = [];
    for (let local = 0; local < this.count; local += runs[runs.length - 1].length) {
      const global = this.global(local);
      runs.push({ global, local, length: this.runEnd(global) - global });
    }
    return runs;
  }

  slice(from: number, to: number = this.length): Axis {
    if (!(from >= 0 && from <= to && to <= this.length)) {
      throw new RangeError(`[${from}, ${to}) is no part of an axis of length ${this.length}`);
    }
    const { team, blockSize, lead, step } = this;
    return new Axis(team, to - from, blockSize, this.owner(from), (lead + from) % blockSize, step);
  }

  reverse(): Axis {
    const { team, length, blockSize, lead, step } = this;
    if (length === 0) return this;
    return new Axis(
      team,
      length,
      blockSize,
      this.owner(length - 1),
      modulo(-lead - length, blockSize),
      step === 1 ? -1 : 1,
    );
  }

  /** A copy of this rank's rows of a matrix that has a row for every index. */
  pick(whole: Matrix): Matrix {
    const mine = Matrix.zeros(whole.precision, this.count, whole.cols);
    for (const { global, local, length } of this.runs()) {
      move(whole.rowRange(global, global + length), mine.rowRange(local, local + length));
    }
    return mine;
  }

  /** Writes this rank's rows into a matrix that has a row for every index. */
  place(mine: Matrix, whole: Matrix): void {
    for (const { global, local, length } of this.runs()) {
      move(mine.rowRange(local, local + length), whole.rowRange(global, global + length));
    }
  }

  private turn(member: number): number {
    return modulo(this.step * (member - this.first), this.team.size);
  }
}
