/** The innermost loop of level 3: a tile of a product, summed in registers. */
import {
  type Context,
  cursor,
  type Field,
  fma,
  index,
  loop,
  loopWhole,
  type Offset,
  type Pointer,
  range,
  type Value,
  variable,
  vectorConstant,
} from '@mathkern/kernelgen';

/** A sliver of A: its columns are contiguous, and `step` reals apart. */
export interface LeftSliver {
  start: Pointer;
  step: Offset;
}

/** A sliver of B: where each of its columns starts, and the reals from one row to the next. */
export interface RightSliver {
  columns: Pointer[];
  step: Offset;
}

/** The sliver of B at `start` as `packer` lays out the transpose. */
export function packedRight(field: Field, start: Pointer, cols: number): RightSliver {
  return { columns: range(cols).map((j) => start.at(j * field.parts)), step: cols * field.parts };
}

/** Turns the sums A·re(B) and A·im(B) into the complex product, conjugating each factor by its sign. */
function combineParts(field: Field, aSign: Value, bSign: Value): (sums: Value[]) => Value {
  if (!field.isComplex) return ([sum]) => sum;
  const conjugator = field.conjugator(aSign);
  const turn = vectorConstant(field.real, (lane) => (lane % 2 ? 1 : -1))
    .mul(bSign)
    .mul(field.swapParts(conjugator));
  return ([byReal, byImaginary]) => fma(field.swapParts(byImaginary), turn, byReal.mul(conjugator));
}

/** The packs of A·B, by column and then by vector. */
export function tileProduct(
  { field, target }: Context,
  vectors: number,
  a: LeftSliver,
  b: RightSliver,
  depth: Value,
  signs: [Value, Value],
): Value[][] {
  const sums = b.columns.map(() =>
    range(vectors).map(() => range(field.parts).map(() => variable(field.zeroPack()))),
  );
  const left = cursor(a.start);
  const right = variable(0);

  const steps = (count: number): void => {
    const columns = b.columns.map((column) => column.at(right));
    for (const p of range(count)) {
      const times = (step: Offset): Offset =>
        typeof step === 'number' ? p * step : p === 0 ? 0 : step.mul(p);
      const packs = range(vectors).map((v) =>
        left
          .at(times(a.step))
          .at(v * field.lanes)
          .loadVector(),
      );
      for (const [j, column] of columns.entries()) {
        for (const part of range(field.parts)) {
          const factor = column.at(times(b.step)).at(part).broadcast();
          for (const [v, pack] of packs.entries())
            sums[j][v][part].set(fma(pack, factor, sums[j][v][part]));
        }
      }
    }
    left.advance(index(a.step).mul(count));
    right.set(right.add(index(b.step).mul(count)));
  };

  const unroll = target.family === 'native' && typeof b.step === 'number' ? 2 : 1;
  const rest = unroll > 1 ? loopWhole(0, depth, unroll, () => steps(unroll)) : 0;
  loop(rest, depth, 1, () => steps(1));

  const combine = combineParts(field, ...signs);
  return sums.map((column) => column.map(combine));
}
