/**
 * The loop around a formula. A long formula is one chain of dependent operations, and the processor
 * cannot look far enough ahead to overlap it with the next. So it runs in several short passes over
 * a block of vectors.
 */
import {
  cursor,
  index,
  lanesOf,
  loop,
  loopWhile,
  type Pointer,
  scratch,
  select,
  Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';

/**
 * Ends a pass, outside any branch. The values in the bundle go through memory to later passes, which
 * compute anew any other that they use.
 */
export type Pause = <T extends object>(bundle: T) => T;

type Compute = (pause: Pause, args: Value[]) => Value[];

const BLOCK_VECTORS = 32;
const MAX_CARRIED = 24;
const END_OF_PASS = Symbol('end of pass');

function mapValues<T>(bundle: T, f: (value: Value) => Value): T {
  if (bundle instanceof Value) return f(bundle) as T;
  if (typeof bundle !== 'object') return bundle;
  return Object.fromEntries(
    Object.entries(bundle as object).map(([key, item]) => [key, mapValues(item, f)]),
  ) as T;
}

/**
 * Each pass records the formula from its start. What precedes the pause that it resumes from is
 * dead code there, which the compilers drop.
 */
function inPasses(sources: Pointer[], targets: Pointer[], count: Value, compute: Compute): void {
  const real = sources[0].scalar;
  const lanes = lanesOf(real);
  const carried = scratch(real, MAX_CARRIED * BLOCK_VECTORS * lanes);
  for (let pass = 0, isDone = false; !isDone; pass++) {
    loop(0, count, lanes, (i) => {
      const base = carried.at(i);
      let [pauses, slots] = [0, 0];
      const nextSlot = (): Pointer => {
        if (slots === MAX_CARRIED) throw new RangeError('a formula carries too many values');
        return base.at(slots++ * BLOCK_VECTORS * lanes);
      };
      const pause: Pause = (bundle) => {
        if (pauses++ < pass)
          return mapValues(bundle, ({ type }) =>
            nextSlot()
              .loadVector()
              .as(type.scalar as typeof real),
          );
        mapValues(bundle, (value) => {
          nextSlot().store(value.as(real));
          return value;
        });
        throw END_OF_PASS;
      };
      try {
        const results = compute(
          pause,
          sources.map((source) => source.at(i).loadVector()),
        );
        for (const [k, result] of results.entries()) targets[k].at(i).store(result);
        isDone = true;
      } catch (signal) {
        if (signal !== END_OF_PASS) throw signal;
      }
    });
  }
}

/** Elements [from, to) of the results, from those of the arguments, which have stride 1 or 0. */
export function alongVectors(
  args: VectorView[],
  results: VectorView[],
  from: Value,
  to: Value,
  compute: Compute,
): void {
  const real = args[0].start.scalar;
  const lanes = lanesOf(real);
  const blockLength = BLOCK_VECTORS * lanes;
  const buffers = [...args, ...results].map(() => scratch(real, blockLength));
  const done = variable(from);
  loopWhile(
    () => done.lt(to),
    () => {
      // Whole vectors are used where they lie, and the last few elements go through buffers.
      const left = to.sub(done);
      const isTail = left.lt(lanes);
      const count = select(isTail, index(lanes), left.and(-lanes).min(blockLength));
      const places = [...args, ...results].map((x, k) => {
        const place = cursor(x.at(done));
        const isArgument = k < args.length;
        when(isArgument ? isTail.or(x.stride.eq(0)) : isTail, () => {
          // Lanes past the end repeat an element, so that they raise no error of their own.
          if (isArgument) {
            const first = place.broadcast();
            loop(0, count, lanes, (i) => buffers[k].at(i).store(first));
            when(x.stride.ne(0), () => buffers[k].store(place.loadVector(left), left));
          }
          place.set(buffers[k]);
        });
        return place;
      });
      inPasses(places.slice(0, args.length), places.slice(args.length), count, compute);
      when(isTail, () => {
        for (const [k, y] of results.entries())
          y.at(done).store(buffers[args.length + k].loadVector(), left);
      });
      done.set(done.add(count.min(left)));
    },
  );
}
