/**
 * x ← op(T)⁻¹·x and x ← op(T)·x for a triangular band T, stored by columns. A column is added to x
 * if op is the identity, and summed against x if op transposes. x is not conjugated.
 */
import {
  demand,
  type Element,
  inout,
  input,
  kernel,
  loop,
  select,
  variable,
  when,
} from '@mathkern/kernelgen';
import { addColumns, dotProduct } from '@mathkern/kernelgen/patterns';

const triangularKernel = (isSolve: boolean) =>
  kernel(
    {
      params: {
        t: input.matrix(),
        isUpper: 'boolean',
        isUnit: 'boolean',
        isTransposed: 'boolean',
        bandwidth: 'integer',
        x: inout.vector(),
      },
    },
    ({ t, isUpper, isUnit, isTransposed, bandwidth, x }, { field }) => {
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
        for (const act of isSolve
          ? [gather, applyDiagonal, scatter]
          : [scatter, applyDiagonal, gather])
          act();
        field.store(x.at(j), own);
      });
    },
  );

export const solveVector = triangularKernel(true);
export const multiplyVector = triangularKernel(false);
