/**
 * The factors, in arrays of their own. L is a sequence of panels: dense trapezoids of adjacent
 * columns, each with a list of its rows. In an LU factorization a panel of Uᵀ follows each.
 */
import { isResident, type Matrix, type Precision, transfer, Vector } from '@mathkern/core/internal';
import type { Fronts } from '../analysis/fronts.js';
import { pack } from '../generated/assembly.js';
import { invert } from '../storage/pattern.js';
import { type Front, tasksFor } from './front.js';
import { PivotKind, type Rules } from './rules.js';
import { IntegerList, type Store } from './store.js';

/** Wide fronts are cut into panels, as each panel wastes the upper half of its diagonal block. */
const PANEL_WIDTH = 128;

/** The bounds on the elements of a new array. Between them it adds a quarter to the storage. */
const LEAST_CHUNK = 2 ** 12;
const LARGEST_CHUNK = 2 ** 23;

/** The five numbers that `panels` holds for each panel. */
export const Panel = { first: 0, width: 1, height: 2, value: 3, index: 4, size: 5 } as const;

/** The panels [from, to), whose values lie in one array. */
export interface Run {
  readonly values: Vector;
  readonly from: number;
  to: number;
}

export class Factors {
  /** 1, or 2 if U is stored too. */
  readonly sides: number;
  readonly order: number;
  readonly runs: Run[] = [];
  readonly panels: IntegerList;
  /** The rows below the pivots of each panel, in L and in Uᵀ. */
  readonly indices: IntegerList[];
  /** The rows of L and of Uᵀ in the order in which they were eliminated. */
  readonly sequences: Int32Array[];
  /** The diagonal of Cholesky's L, of D, or of U. */
  readonly diagonal: Vector;
  /** The element of D below the first pivot of each pair. */
  readonly couplings: Vector;
  readonly kinds: Uint8Array;
  tallest = 0;
  /** The entries that delayed pivots have added to those that the analysis foresaw. */
  extraEntries = 0;

  private elements = 0;
  private eliminated = 0;
  private spare: Vector;

  constructor(
    readonly precision: Precision,
    readonly rules: Rules,
    readonly store: Store,
    { order: { length: order }, parents, borders }: Fronts,
  ) {
    this.sides = rules.method === 'lu' ? 2 : 1;
    this.order = order;
    // Wide fronts and delays add panels. Room that is never touched costs nothing.
    this.panels = new IntegerList(2 * Panel.size * parents.length);
    this.indices = Array.from(
      { length: this.sides },
      () => new IntegerList(2 * borders.indices.length),
    );
    this.sequences = this.indices.map(() => new Int32Array(order));
    this.diagonal = Vector.zeros(precision, order);
    this.couplings = Vector.zeros(precision, rules.method === 'ldl' ? order : 0);
    this.kinds = new Uint8Array(order);
    this.spare = Vector.zeros(precision, 0);
  }

  get bytes(): number {
    const integers = this.panels.length + this.sides * this.indices[0].length + 2 * this.order;
    return (
      (this.elements + this.order + this.couplings.length) * this.precision.bytes + 4 * integers
    );
  }

  get perturbed(): number {
    let count = 0;
    for (let k = 0; k < this.order; k++) if (this.kinds[k] === PivotKind.perturbed) count++;
    return count;
  }

  /** Records a panel that lies at `start` in `values`, and whose pivots kept their places. */
  adopt(
    values: Vector,
    start: number,
    firstLabel: number,
    width: number,
    border: Int32Array,
    from: number,
    to: number,
  ): void {
    for (let side = 0; side < this.sides; side++) {
      for (let p = 0; p < width; p++) this.sequences[side][this.eliminated + p] = firstLabel + p;
    }
    this.record(values, start, width, width + to - from);
    for (let side = 0; side < this.sides; side++) this.indices[side].append(border, from, to);
  }

  /** Copies the factors of the first `count` pivots out of a front. */
  keep({ matrix, rowLabels, colLabels, kinds }: Front, count: number): void {
    const labels = [rowLabels.values(), colLabels.values()];
    for (const [side, sequence] of this.sequences.entries())
      sequence.set(labels[side].subarray(0, count), this.eliminated);
    for (let p = 0; p < count && this.rules.method !== 'cholesky'; p++) {
      this.kinds[this.eliminated + p] = kinds.real(p);
      if (kinds.real(p) !== PivotKind.pair) continue;
      this.couplings.set(this.eliminated + p, matrix.get(p + 1, p));
      matrix.set(p + 1, p, 0);
    }
    for (let first = 0; first < count; first += PANEL_WIDTH) {
      const [width, rest] = [Math.min(PANEL_WIDTH, count - first), matrix.block(first, first)];
      const size = width * rest.rows;
      const place = this.take(this.sides * size);
      copyPanel(rest.colRange(0, width), place.slice(0, size));
      if (this.sides === 2) copyPanel(rest.transpose().colRange(0, width), place.slice(size));
      this.record(place, 0, width, rest.rows);
      for (let side = 0; side < this.sides; side++)
        this.indices[side].append(labels[side], first + width, matrix.rows);
    }
  }

  /** Renumbers the rows of the panels by their order of elimination. */
  finish(): void {
    this.store.dropUnused();

    for (const [side, list] of this.indices.entries()) list.relabel(invert(this.sequences[side]));
  }

  private take(length: number): Vector {
    if (this.spare.length < length) {
      const ample = Math.min(LARGEST_CHUNK, Math.max(LEAST_CHUNK, Math.ceil(this.elements / 4)));
      this.spare = this.store.take(this.precision, Math.max(length, ample));
    }
    const taken = this.spare.slice(0, length);
    this.spare = this.spare.slice(length);
    return taken;
  }

  private record({ data, offset }: Vector, start: number, width: number, height: number): void {
    const { panels, precision, eliminated } = this;
    const number = panels.length / Panel.size;
    const last = this.runs[this.runs.length - 1];
    if (last?.values.data === data) last.to++;
    else
      this.runs.push({
        values: Vector.of(precision, data, Math.floor(data.length / precision.parts)),
        from: number,
        to: number + 1,
      });
    panels.push(eliminated);
    panels.push(width);
    panels.push(height);
    panels.push(offset + start);
    panels.push(this.indices[0].length);
    const { parts } = precision;
    for (let p = 0; p < width; p++) {
      const at = (offset + start + p * (height + 1)) * parts;
      for (let part = 0; part < parts; part++)
        this.diagonal.data[(eliminated + p) * parts + part] = data[at + part];
    }
    this.eliminated += width;
    this.elements += this.sides * width * height;
    this.tallest = Math.max(this.tallest, height);
  }
}

function copyPanel(panel: Matrix, place: Vector): void {
  if (isResident(place)) pack(tasksFor(panel.size), panel, place, false);
  else transfer(panel, place.reshape(panel.rows, panel.cols));
}
