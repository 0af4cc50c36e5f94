/**
 * x ← op(T)⁻¹·x and x ← op(T)·x for a triangular band T, stored by columns. A column is added to x
 * if op is the identity, and summed against x if op transposes. x is not conjugated.
 */
import {
  demand,
  type Element,
  type Field,
  inout,
  input,
  kernel,
  loop,
  type MatrixView,
  select,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { addColumns, dotProduct } from '@mathkern/kernelgen/patterns';
import { PackedView } from './packed-view.js';

const OPERATION = {
  isUpper: 'boolean',
  isUnit: 'boolean',
  isTransposed: 'boolean',
  bandwidth: 'integer',
  x: inout.vector(),
} as const;

interface Operation {
  isUpper: Value;
  isUnit: Value;
  isTransposed: Value;
  bandwidth: Value;
  x: VectorView;
}

function apply(
  isSolve: boolean,
  t: MatrixView,
  { isUpper, isUnit, isTransposed, bandwidth, x }: Operation,
  field: Field,
): void {
  const n = x.length;
  demand(t.rows.eq(n), t.cols.eq(n), bandwidth.ge(0));
  const actsAsUpper = isUpper.xor(isTransposed);
  const isBackward = isSolve ? actsAsUpper : actsAsUpper.not();
  loop(0, n, 1, (step) => {
    const j = select(isBackward, n.sub(1).sub(step), step);
    const count = select(isUpper, j, n.sub(1).sub(j)).min(bandwidth);
    const first = select(isUpper, j.sub(count), j.add(1));
    const [column, others] = [t.column(j).slice(first, count), x.slice(first, count)];
    const own = field.load(x.at(j)).map(variable);
    const assign = (value: Element): void => {
      for (const [part, held] of own.entries()) held.set(value[part]);
    };
    const applyDiagonal = (): void =>
      when(isUnit.not(), () => {
        const diagonal = field.conjugateBy(field.load(t.at(j, j)), t.sign);
        assign(isSolve ? field.div(own, diagonal) : field.mul(own, diagonal));
      });
    const gather = (): void =>
      when(isTransposed, () => {
        const sum = dotProduct(field, column, others, 2);
        assign(isSolve ? field.sub(own, sum) : field.add(own, sum));
      });
    const scatter = (): void =>
      when(isTransposed.not(), () =>
        addColumns(field, [isSolve ? field.neg(own) : own], [column], others, 2),
      );
    for (const act of isSolve ? [gather, applyDiagonal, scatter] : [scatter, applyDiagonal, gather])
      act();
    field.store(x.at(j), own);
  });
}

const onMatrix = (isSolve: boolean) =>
  kernel({ params: { t: input.matrix(), ...OPERATION } }, (args, { field }) =>
    apply(isSolve, args.t, args, field),
  );

const onPacked = (isSolve: boolean) =>
  kernel({ params: { t: input.vector(), ...OPERATION } }, (args, { field }) =>
    apply(isSolve, new PackedView(args.t, args.x.length, args.isUpper), args, field),
  );

export const solveVector = onMatrix(true);
export const multiplyVector = onMatrix(false);
export const solvePackedVector = onPacked(true);
export const multiplyPackedVector = onPacked(false);
