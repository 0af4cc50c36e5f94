/** Inertia of shifted tridiagonal matrices. Each lane follows the pivots of a shift of its own. */
import {
  demand,
  inout,
  input,
  kernel,
  loop,
  range,
  select,
  sweepAdjacent,
  type Value,
  variable,
} from '@mathkern/kernelgen';

/** A pivot is a diagonal element plus what the row above carries down. */
interface Recurrence {
  pivot(sum: Value, diagonal: Value, leastPivot: Value): Value;
  carry(carried: Value, pivot: Value, coupling: Value, shift: Value): Value;
}

/** Overwrites each shift with the number of negative pivots. */
const pivotCounter = ({ pivot, carry }: Recurrence) =>
  kernel(
    {
      precisions: 'd',
      params: {
        d: input.vector(),
        couplings: input.vector(),
        leastPivot: 'real',
        shifts: inout.vector(),
      },
      parallel: true,
      plainBelow: 32,
    },
    ({ d, couplings, leastPivot, shifts }, { field, share, target }) => {
      const last = d.length.sub(1);
      demand(last.ge(0), couplings.length.eq(last), shifts.isContiguous());
      // Independent chains hide the latency of division.
      const chains = target.family === 'native' ? 4 : 2;
      const [from, to] = share(shifts.length, chains * field.lanes);
      const own = shifts.slice(from, to.sub(from));
      const least = leastPivot.splat();
      sweepAdjacent(field, own.length, chains, (step) => {
        const packs = step.load(own);
        const carried = packs.map((shift) => variable(shift.neg()));
        const counts = packs.map(() => variable(field.zeroPack()));
        const takePivots = (i: Value): Value[] => {
          const diagonal = d.at(i).broadcast();
          return range(step.width).map((k) => {
            const value = pivot(diagonal.add(carried[k]), diagonal, least);
            counts[k].set(select(value.lt(0), counts[k].add(1), counts[k]));
            return value;
          });
        };
        loop(0, last, 1, (i) => {
          const coupling = couplings.at(i).broadcast();
          for (const [k, value] of takePivots(i).entries())
            carried[k].set(carry(carried[k], value, coupling, packs[k]));
        });
        takePivots(last);
        step.store(own, counts);
      });
    },
  );

/** For T − shift, where the couplings are the squared off-diagonal elements. */
export const countPivots = pivotCounter({
  pivot: (sum, _, least) => select(sum.abs().le(least), least.neg(), sum),
  carry: (_, pivot, square, shift) => shift.neg().sub(square.div(pivot)),
});

/**
 * For L·D·Lᵀ − shift by the stationary qd transform, where the couplings are lᵢ²·dᵢ. A zero pivot
 * is replaced as if its dᵢ were a rounding error smaller.
 */
export const countFactoredPivots = pivotCounter({
  pivot: (sum, diagonal, least) =>
    select(sum.eq(0), diagonal.abs().mul(-Number.EPSILON).sub(least), sum),
  carry: (carried, pivot, lld, shift) => carried.div(pivot).mul(lld).sub(shift),
});
