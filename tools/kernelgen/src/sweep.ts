/** Loops over the elements of vectors, a pack at a time, whatever their strides. */
import { loop, loopWhole, strips, when } from './control.js';
import type { Field } from './field.js';
import { constant, fromLanes, range, type Value } from './value.js';
import type { VectorView } from './views.js';

/** The packs of one step of a sweep. Lanes past the end of the vectors read as zero. */
export interface Step {
  /** The position of the step's first element. */
  readonly position: Value;
  /** How many packs the step has. */
  readonly width: number;
  load(vector: VectorView): Value[];
  store(vector: VectorView, packs: Value[]): void;
}

function adjacentStep(field: Field, position: Value, width: number, count?: Value): Step {
  const places = (vector: VectorView) => {
    const first = vector.adjacent(position);
    return range(width).map((i) => first.at(i * field.lanes));
  };
  return {
    position,
    width,
    load: (vector) => places(vector).map((place) => field.loadPack(place, count)),
    store(vector, packs) {
      for (const [i, place] of places(vector).entries()) field.storePack(place, packs[i], count);
    },
  };
}

function stridedStep(field: Field, position: Value): Step {
  return {
    position,
    width: 1,
    load(vector) {
      const element = field.load(vector.at(position));
      return [
        fromLanes(range(field.lanes).map((lane) => element[lane] ?? constant(field.real, 0))),
      ];
    },
    store(vector, [pack]) {
      field.store(
        vector.at(position),
        range(field.parts).map((part) => pack.lane(part)),
      );
    },
  };
}

/** Like `sweep`, for vectors that are known to be contiguous. */
export function sweepAdjacent(
  field: Field,
  length: Value,
  unroll: number,
  body: (step: Step) => void,
): void {
  const { packSize } = field;
  const rest =
    unroll > 1
      ? loopWhole(0, length, unroll * packSize, (i) => body(adjacentStep(field, i, unroll)))
      : 0;
  strips(rest, length, packSize, (i, count) => body(adjacentStep(field, i, 1, count)));
}

/**
 * Runs `body` along vectors as long as the first: on `unroll` packs at a time if all are
 * contiguous, and otherwise on packs that hold a single element.
 */
export function sweep(
  field: Field,
  vectors: VectorView[],
  unroll: number,
  body: (step: Step) => void,
): void {
  const [{ length }] = vectors;
  when(
    vectors.map(({ stride }) => stride.eq(1)).reduce((all, one) => all.and(one)),
    () => sweepAdjacent(field, length, unroll, body),
    () => loop(0, length, 1, (i) => body(stridedStep(field, i))),
  );
}
