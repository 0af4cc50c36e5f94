import {
  type Context,
  constant,
  cursor,
  loop,
  loopWhile,
  type MatrixView,
  type Pointer,
  scratch,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { fixedPass, loadingPass, oddPass, storingPass } from './passes.js';
import { stripLoader, stripStorer, stripWidth } from './strip.js';

/** The longest strip of which two copies fit in the scratch memory. */
export const MAX_LENGTH = 16_000;

const FIXED_RADICES = [2, 3, 4, 5, 7, 8];
const FUSED_RADICES = [4, 8];

/** The radix of the next pass. Powers of two come first and last, where a pass also loads or stores. */
function nextRadix({ target }: Context, length: Value, isFirst: Value): Value {
  const twos = length.and(length.neg());
  const odd = length.div(twos);
  // Under V8 a radix of 8 spills, and serves only to avoid a last radix of 2.
  const wantsEight = target.family === 'native' ? twos.ge(8).and(twos.ne(16)) : twos.eq(8);
  const radix = variable(select(wantsEight, 8, twos.min(4)));
  when(odd.gt(1).and(isFirst.not().or(twos.eq(1))), () => {
    radix.set(3);
    loopWhile(
      () => odd.rem(radix).ne(0),
      () => radix.set(radix.add(2)),
    );
  });
  return radix;
}

function chooseBy(
  radix: Value,
  radices: number[],
  body: (choice: number) => void,
  otherwise?: () => void,
): void {
  const from = (choice: number): void => {
    if (choice < radices.length)
      when(
        radix.eq(radices[choice]),
        () => body(choice),
        () => from(choice + 1),
      );
    else otherwise?.();
  };
  from(0);
}

export interface Job {
  source: MatrixView;
  target: MatrixView;
  scale: Value;
  /** exp(−2πi·k/n). */
  roots: Pointer;
  /** Whether the results are multiplied by `twiddles`, strip after strip, and not by `scale`. */
  isTwiddled: Value;
  twiddles: Pointer;
}

/** Reals of working memory for columns of this length. The second copy is staggered in the cache. */
export const memoryFor = (width: number, length: number): number => 2 * width * (2 * length + 8);

/** Gives what transforms all columns of a job, strip by strip. Call it once in a kernel. */
export function stripsTransform(context: Context, memory: Pointer): (job: Job) => void {
  const { field } = context;
  const width = stripWidth(field);
  const radices = scratch('i32', 32);
  const [load, store, anyOdd] = [stripLoader(field), stripStorer(field), oddPass(field)];
  const fixed = FIXED_RADICES.map((radix) => fixedPass(field, radix));
  const loading = FUSED_RADICES.map((radix) => loadingPass(field, radix));
  const storing = FUSED_RADICES.map((radix) => storingPass(field, radix));
  const canFuse = (radix: Value): Value =>
    radix.eq(FUSED_RADICES[0]).or(radix.eq(FUSED_RADICES[1]));

  return ({ source, target, scale, roots, isTwiddled, twiddles }) => {
    const n = source.rows;
    const passes = variable(0);
    const rest = variable(n);
    loopWhile(
      () => rest.gt(1),
      () => {
        const radix = nextRadix(context, rest, passes.eq(0));
        radices.at(passes).store(radix.to('i32'));
        passes.set(passes.add(1));
        rest.set(rest.div(radix));
      },
    );
    radices.at(passes).store(constant('i32', 1));
    const radixOf = (pass: Value | number): Value => radices.at(pass).load().to('index');

    loop(0, source.cols, width, (j) => {
      const cols = source.cols.sub(j).min(width);
      const across = cols.add(field.lanes - 1).div(field.lanes);
      const [from, to] = [cursor(memory), cursor(memory.at(n.add(5).mul(2 * width)))];
      const entering = {
        matrix: source.block(0, j, n, cols),
        cells: from,
        across,
        factors: [constant(field.real, 1), source.sign],
      };
      const leaving = {
        matrix: target.block(0, j, n, cols),
        cells: from,
        across,
        factors: [scale, scale.mul(target.sign)],
      };

      const fusesFirst = cols
        .eq(width)
        .and(source.colStride.eq(1))
        .and(canFuse(radixOf(0)));
      const first = select(fusesFirst, 1, 0);
      const lastRadix = radixOf(passes.sub(1).max(0));
      const fusesLast = cols
        .eq(width)
        .and(target.colStride.eq(1))
        .and(isTwiddled.not())
        .and(canFuse(lastRadix))
        .and(passes.gt(first));

      when(
        fusesFirst,
        () => chooseBy(radixOf(0), FUSED_RADICES, (choice) => loading[choice](entering, roots)),
        () => load(entering),
      );
      const done = variable(select(fusesFirst, radixOf(0), 1));
      loop(first, passes.sub(select(fusesLast, 1, 0)), 1, (step) => {
        const radix = radixOf(step);
        const pass = {
          from,
          to,
          groups: n.div(done.mul(radix)),
          run: done.mul(across),
          roots: roots,
          rootStep: done,
        };
        chooseBy(
          radix,
          FIXED_RADICES,
          (choice) => fixed[choice](pass),
          () => anyOdd(pass, radix),
        );
        done.set(done.mul(radix));
        const written = cursor(to);
        to.set(from);
        from.set(written);
      });
      when(
        fusesLast,
        () => chooseBy(lastRadix, FUSED_RADICES, (choice) => storing[choice](leaving)),
        () => store(leaving, isTwiddled, twiddles.at(j.mul(n).mul(2))),
      );
    });
  };
}
