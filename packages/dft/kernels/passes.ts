/**
 * The passes of Stockham's transform, which sorts as it goes. With `length` = radix·m still to do
 * and `run` cells done side by side, y[radix·p + k] = wᵖᵏ·Σⱼ x[p + j·m]·exp(−2πi·jk/radix), where w
 * is the root of unity of that length and each index stands for a run.
 */
import {
  cursor,
  type Element,
  type Field,
  fma,
  loop,
  type Pointer,
  procedure,
  range,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { butterfly, quarterTurns } from './butterfly.js';
import {
  interleave,
  loadCell,
  type Strip,
  scaledBy,
  separate,
  storeCell,
  stripWidth,
} from './strip.js';

export interface Pass {
  from: Pointer;
  to: Pointer;
  /** m, and the cells in a run. */
  groups: Value;
  run: Value;
  /** The powers of the whole length's root of unity, and the power that gives w. */
  roots: Pointer;
  rootStep: Value;
}

const rootAt = (roots: Pointer, power: Value): Element => {
  const place = roots.at(power.mul(2));
  return [place.broadcast(), place.at(1).broadcast()];
};

/** `count` places, `step` reals apart. */
const spaced = (start: Pointer, step: Value, count: number): Pointer[] =>
  range(count).map((k) => (k === 0 ? start : start.at(step.mul(k))));

function storeTwiddled(
  field: Field,
  places: Pointer[],
  values: Element[],
  roots: Pointer,
  power: Value,
): void {
  const root = cursor(roots);
  const step = power.mul(2);
  for (const [k, value] of values.entries()) {
    if (k > 0) root.advance(step);
    storeCell(
      field,
      places[k],
      k === 0 ? value : field.mul(value, [root.broadcast(), root.at(1).broadcast()]),
    );
  }
}

export function fixedPass(field: Field, radix: number): (pass: Pass) => void {
  const cell = 2 * field.lanes;
  return procedure(({ from, to, groups, run, roots, rootStep }: Pass) => {
    const runSize = run.mul(cell);
    const inputStep = runSize.mul(groups);
    const group = (p: Value, isTwiddled: boolean): void => {
      const [source, target] = [from.at(p.mul(runSize)), to.at(p.mul(runSize).mul(radix))];
      loop(0, runSize, cell, (at) => {
        const values = butterfly(
          field,
          spaced(source.at(at), inputStep, radix).map((place) => loadCell(field, place)),
        );
        const places = spaced(target.at(at), runSize, radix);
        if (isTwiddled) storeTwiddled(field, places, values, roots, p.mul(rootStep));
        else for (const [k, value] of values.entries()) storeCell(field, places[k], value);
      });
    };
    group(variable(0), false);
    loop(1, groups, 1, (p) => group(p, true));
  });
}

/** The first pass, straight from a whole strip whose rows are contiguous. */
export function loadingPass(field: Field, radix: number): (strip: Strip, roots: Pointer) => void {
  const rowSize = 2 * stripWidth(field);
  return procedure(({ matrix, cells, factors }: Strip, roots: Pointer) => {
    const groups = matrix.rows.div(radix);
    const inputStep = matrix.rowStride.mul(groups).mul(2);
    const sign = factors[1].splat();
    loop(0, groups, 1, (p) => {
      const [source, target] = [matrix.at(p, 0), cells.at(p.mul(radix * rowSize))];
      loop(0, rowSize, 2 * field.lanes, (at) => {
        const inputs = spaced(source.at(at), inputStep, radix).map((place) => {
          for (const line of range(2)) place.at(rowSize + (line * rowSize) / 2).prefetch();
          const [re, im] = separate(loadCell(field, place));
          return [re, im.mul(sign)];
        });
        const first = target.at(at);
        storeTwiddled(
          field,
          range(radix).map((k) => first.at(k * rowSize)),
          butterfly(field, inputs),
          roots,
          p,
        );
      });
    });
  });
}

/** The last pass, straight into a whole strip whose rows are contiguous. */
export function storingPass(field: Field, radix: number): (strip: Strip) => void {
  const rowSize = 2 * stripWidth(field);
  return procedure(({ matrix, cells, factors }: Strip) => {
    const run = matrix.rows.div(radix);
    const outputStep = matrix.rowStride.mul(run).mul(2);
    const scales = factors.map((factor) => factor.splat());
    loop(0, run, 1, (q) => {
      const [source, target] = [cells.at(q.mul(rowSize)), matrix.at(q, 0)];
      loop(0, rowSize, 2 * field.lanes, (at) => {
        const values = butterfly(
          field,
          spaced(source.at(at), run.mul(rowSize), radix).map((place) => loadCell(field, place)),
        );
        for (const [k, place] of spaced(target.at(at), outputStep, radix).entries()) {
          storeCell(field, place, interleave(field, scaledBy(values[k], scales)));
        }
      });
    });
  });
}

/** A pass of any odd radix, in O(radix) operations for each element. It overwrites its input. */
export function oddPass(field: Field): (pass: Pass, radix: Value) => void {
  const cell = 2 * field.lanes;
  return procedure(({ from, to, groups, run, roots, rootStep }: Pass, radix: Value) => {
    const runSize = run.mul(cell);
    const half = radix.add(1).div(2);
    const unit = rootStep.mul(groups);
    loop(0, groups, 1, (p) => {
      loop(0, runSize, cell, (at) => {
        const input = (j: Value | number): Pointer =>
          from.at(groups.mul(j).add(p).mul(runSize).add(at));
        const output = (k: Value, value: Element): void =>
          storeCell(
            field,
            to.at(p.mul(radix).add(k).mul(runSize).add(at)),
            field.mul(value, rootAt(roots, p.mul(k).mul(rootStep))),
          );
        loop(1, half, 1, (j) => {
          const [x, y] = [loadCell(field, input(j)), loadCell(field, input(radix.sub(j)))];
          storeCell(field, input(j), field.add(x, y));
          storeCell(field, input(radix.sub(j)), field.sub(x, y));
        });
        loop(0, half, 1, (k) => {
          const even = loadCell(field, input(0)).map(variable);
          const odd = range(2).map(() => variable(field.zeroPack()));
          const power = variable(0);
          loop(1, half, 1, (j) => {
            const next = power.add(k);
            power.set(select(next.lt(radix), next, next.sub(radix)));
            const [cosine, minusSine] = rootAt(roots, power.mul(unit));
            const [sum, difference] = [
              loadCell(field, input(j)),
              loadCell(field, input(radix.sub(j))),
            ];
            for (const part of range(2)) {
              even[part].set(fma(sum[part], cosine, even[part]));
              odd[part].set(fma(difference[part], minusSine, odd[part]));
            }
          });
          const [mirrored, own] = quarterTurns(even, odd);
          output(k, own);
          when(k.gt(0), () => output(radix.sub(k), mirrored));
        });
      });
    });
  });
}
