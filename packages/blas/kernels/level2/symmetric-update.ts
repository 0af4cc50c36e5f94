/** Updates of rank one and two of the stored triangle of a symmetric or Hermitian A, which is not conjugated. */
import {
  type Context,
  constant,
  demand,
  type Element,
  inout,
  input,
  kernel,
  loop,
  type MatrixView,
  select,
  sweep,
  type Value,
  type VectorView,
  when,
} from '@mathkern/kernelgen';
import { conjugatingFactor, elementOf, triangleShare } from '@mathkern/kernelgen/patterns';
import { PackedView } from './packed-view.js';

const UPDATE = {
  alpha: 'scalar',
  x: input.vector(),
  y: input.vector(),
  isRankTwo: 'boolean',
  isUpper: 'boolean',
  isHermitian: 'boolean',
} as const;

interface Update {
  alpha: Element;
  x: VectorView;
  y: VectorView;
  isRankTwo: Value;
  isUpper: Value;
  isHermitian: Value;
}

/** A += α·x·y′, and for rank two also (α·x·y′)′, where ′ is the transpose or the adjoint. */
function update(
  a: MatrixView,
  { alpha, x, y, isRankTwo, isUpper, isHermitian }: Update,
  { field, task, tasks }: Context,
): void {
  const n = x.length;
  demand(a.rows.eq(n), a.cols.eq(n), y.length.eq(n));
  const mirrorSign = select(isHermitian, constant(field.real, -1), 1);
  const [left, right] = triangleShare(n, isUpper, task, tasks, 1);
  loop(left, right, 1, (j) => {
    const [first, count] = [select(isUpper, 0, j), select(isUpper, j.add(1), n.sub(j))];
    const column = a.column(j).slice(first, count);
    const add = (weights: Element[]): void => {
      const sources = [x, y].slice(0, weights.length).map((v) => v.slice(first, count));
      const factors = weights.map((weight, k) => conjugatingFactor(field, weight, sources[k].sign));
      sweep(field, [column, ...sources], 2, (step) => {
        let sums = step.load(column);
        for (const [k, source] of sources.entries())
          sums = step.load(source).map((pack, i) => field.addScaledPack(factors[k], pack, sums[i]));
        step.store(column, sums);
      });
    };
    const ofX = field.mul(alpha, field.conjugateBy(elementOf(field, y, j), mirrorSign));
    when(
      isRankTwo,
      () => add([ofX, field.conjugateBy(field.mul(alpha, elementOf(field, x, j)), mirrorSign)]),
      () => add([ofX]),
    );
    if (field.isComplex) when(isHermitian, () => a.at(j, j).at(1).store(constant(field.real, 0)));
  });
}

export const updateSymmetric = kernel(
  { params: { a: inout.matrix(), ...UPDATE }, parallel: true },
  (args, context) => update(args.a, args, context),
);

export const updatePackedSymmetric = kernel(
  { params: { a: inout.vector(), ...UPDATE }, parallel: true },
  (args, context) => update(new PackedView(args.a, args.x.length, args.isUpper), args, context),
);
