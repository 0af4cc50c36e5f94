import {
  type Context,
  constant,
  cursor,
  demand,
  input,
  kernel,
  loop,
  loopWhile,
  output,
  scratch,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { fixedPass, loadingPass, oddPass, storingPass } from './passes.js';
import { stripLoader, stripStorer, stripWidth } from './strip.js';

/** The longest strip of which two copies fit in the scratch memory. */
const MAX_LENGTH = 16_000;

const FIXED_RADICES = [2, 3, 4, 5, 7, 8];
const FUSED_RADICES = [4, 8];

/** The radix of the next pass. Powers of two come first and last, where a pass also loads or stores. */
function nextRadix({ target }: Context, length: Value, isFirst: Value): Value {
  const twos = length.and(length.neg());
  const odd = length.div(twos);
  // Under V8 a radix of 8 spills, and serves only to avoid a radix of 2.
  const wantsEight =
    target.family === 'native' ? twos.ge(8).and(twos.ne(16)) : twos.and(0x2aaaaaa8).ne(0);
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

/**
 * The forward transform of each column, times `scale` or, if there are `twiddles`, times those.
 * `roots` holds exp(−2πi·k/n). Source and target may be the same view.
 */
export const transformColumns = kernel(
  {
    precisions: 'cz',
    params: {
      source: input.matrix(),
      target: output.matrix(),
      scale: 'real',
      roots: input.vector(),
      twiddles: input.vector(),
    },
    parallel: true,
    plainBelow: false,
  },
  ({ source, target, scale, roots, twiddles }, context) => {
    const { field } = context;
    const width = stripWidth(field);
    const n = source.rows;
    const isTwiddled = twiddles.length.gt(0);
    demand(n.gt(0), n.le(MAX_LENGTH), target.rows.eq(n), target.cols.eq(source.cols));
    demand(roots.length.eq(n), roots.isContiguous(), twiddles.isContiguous());
    demand(isTwiddled.not().or(twiddles.length.div(n).div(width).mul(width).ge(source.cols)));

    // The second copy is staggered, so that rows of the two do not compete for cache sets.
    const memory = scratch(field.real, 2 * width * (2 * MAX_LENGTH + 8));
    const [load, store, anyOdd] = [stripLoader(field), stripStorer(field), oddPass(field)];
    const fixed = FIXED_RADICES.map((radix) => fixedPass(field, radix));
    const loading = FUSED_RADICES.map((radix) => loadingPass(field, radix));
    const storing = FUSED_RADICES.map((radix) => storingPass(field, radix));
    const canFuse = (radix: Value): Value =>
      radix.eq(FUSED_RADICES[0]).or(radix.eq(FUSED_RADICES[1]));

    const radices = scratch('i32', 32);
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

    const [left, right] = context.share(source.cols, width);
    loop(left, right, width, (j) => {
      const cols = right.sub(j).min(width);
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
        () =>
          chooseBy(radixOf(0), FUSED_RADICES, (choice) => loading[choice](entering, roots.start)),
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
          roots: roots.start,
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
        () => store(leaving, isTwiddled, twiddles.start.at(j.mul(n).mul(2))),
      );
    });
  },
);
