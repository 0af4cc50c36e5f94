/** The interface that `@mathkern/core` uses. Applications only install this package. */

/** The version of this interface. */
export declare const protocol: number;

/** The instruction sets that this processor runs, from the least to the best. */
export declare const instructionSets: readonly string[];

/** The key and argument layout of each kernel, by number. */
export declare const kernels: readonly (readonly [key: string, layout: string])[];

/**
 * Runs a kernel. `frame` holds its numbers and receives its results.
 *
 * @returns 0, or 1 if the kernel refused the shapes that it was given.
 * @throws RangeError if a view does not lie inside its array, or an argument is of the wrong kind.
 */
export declare function run(
  frame: Float64Array,
  ...arrays: (Float32Array | Float64Array | Int32Array)[]
): number;
