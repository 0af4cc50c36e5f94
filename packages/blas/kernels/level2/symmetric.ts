import {
  type Context,
  demand,
  type Element,
  inout,
  input,
  kernel,
  loop,
  loopWhole,
  type MatrixView,
  range,
  select,
  sweep,
  type Value,
  type VectorView,
} from '@mathkern/kernelgen';
import { conjugatingFactor, DotSum, elementOf, triangleShare } from '@mathkern/kernelgen/patterns';
import { PackedView } from './packed-view.js';

/** Vectors by which prefetching leads. The columns are too short for the processor to catch on. */
const AHEAD = 8;

const PRODUCT = {
  alpha: 'scalar',
  isUpper: 'boolean',
  isHermitian: 'boolean',
  bandwidth: 'integer',
  x: input.vector(),
  sums: inout.matrix(),
} as const;

interface Product {
  alpha: Element;
  isUpper: Value;
  isHermitian: Value;
  bandwidth: Value;
  x: VectorView;
  sums: MatrixView;
}

/**
 * Adds α·A·x to the columns of `sums`, for A symmetric or Hermitian with one triangle stored, out
 * to `bandwidth`. Each stored element is read once and used twice. Column t of `sums` gets what
 * part t of the stored columns gives, so the result does not depend on the number of tasks.
 */
function addProduct(
  a: MatrixView,
  { alpha, isUpper, isHermitian, bandwidth, x, sums }: Product,
  { field, share, target }: Context,
): void {
  const n = a.rows;
  demand(a.cols.eq(n), x.length.eq(n), sums.rows.eq(n), bandwidth.ge(0));
  const mirrorSign = select(isHermitian, a.sign.neg(), a.sign);
  const group = (target.registers >= 32 ? 8 : 4) / field.parts;

  const [firstPart, endPart] = share(sums.cols);
  loop(firstPart, endPart, 1, (part) => {
    const y = sums.column(part);

    /** A(i, j) for i and j in one group of columns. */
    const entry = (j: Value, row: number, col: number): Element => {
      const [low, high] = [j.add(Math.min(row, col)), j.add(Math.max(row, col))];
      const stored = field.load(a.at(select(isUpper, low, high), select(isUpper, high, low)));
      if (!field.isComplex) return stored;
      if (row === col) return [stored[0], select(isHermitian, 0, stored[1].mul(a.sign))];
      return field.conjugateBy(
        stored,
        select(row < col ? isUpper : isUpper.not(), a.sign, mirrorSign),
      );
    };

    const addGroup = (j: Value, size: number): void => {
      const first = select(isUpper, j.sub(bandwidth).max(0), j.add(size));
      const count = select(isUpper, j.sub(first), n.sub(first).min(bandwidth));
      const columns = range(size).map((k) => a.column(j.add(k)).slice(first, count));
      const own = range(size).map((k) => elementOf(field, x, j.add(k)));
      const factors = own.map((xk) => conjugatingFactor(field, field.mul(alpha, xk), a.sign));
      const dots = columns.map(() => new DotSum(field, 1));
      const [xs, ys] = [x.slice(first, count), y.slice(first, count)];
      sweep(field, [ys, xs, columns[0]], 1, (step) => {
        const packs = step.load(xs);
        let [sum] = step.load(ys);
        for (const [k, column] of columns.entries()) {
          column
            .adjacent(step.position)
            .at(AHEAD * field.lanes)
            .prefetch();
          const stored = step.load(column);
          sum = field.addScaledPack(factors[k], stored[0], sum);
          dots[k].add(stored, packs);
        }
        step.store(ys, [sum]);
      });
      for (const row of range(size)) {
        const total = own.reduce(
          (sum, xk, col) => field.add(sum, field.mul(entry(j, row, col), xk)),
          dots[row].total(mirrorSign, x.sign),
        );
        const place = y.at(j.add(row));
        field.store(place, field.add(field.load(place), field.mul(alpha, total)));
      }
    };

    const [left, right] = triangleShare(n, isUpper, part, sums.cols, group);
    // The columns of a group must span the same rows, which those of a band do not.
    const groupsEnd = select(bandwidth.ge(n.sub(1)), right, left);
    const rest = loopWhole(left, groupsEnd, group, (j) => addGroup(j, group));
    loop(rest, right, 1, (j) => addGroup(j, 1));
  });
}

export const addSymmetricProduct = kernel(
  { params: { a: input.matrix(), ...PRODUCT }, parallel: true },
  (args, context) => addProduct(args.a, args, context),
);

export const addPackedSymmetricProduct = kernel(
  { params: { a: input.vector(), ...PRODUCT }, parallel: true },
  (args, context) => addProduct(new PackedView(args.a, args.x.length, args.isUpper), args, context),
);
