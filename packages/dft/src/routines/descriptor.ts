/** The descriptor interface. Arrays of several dimensions are row-major, as in C. */
import { Checker, describe, type FloatArray, realOf } from '@mathkern/core/internal';
import { sizeOf } from '../grid.js';
import type { Placement } from '../storage/placement.js';
import { type Configuration, configure, directionsOf } from './configuration.js';
import * as dfti from './constants.js';
import { checkedValue, ruleOf, type Settings, type SettingValue } from './settings.js';
import { refuse } from './status.js';

const MAX_RANK = 7;
const MAX_SIZE = 2 ** 27;

declare const brand: unique symbol;

/** A transform's settings. It is garbage collected, so freeing it is optional. */
export interface DftiDescriptor {
  readonly [brand]: true;
}

interface State {
  lengths: number[];
  settings: Settings;
  /** Present while the descriptor is committed. */
  configuration?: Configuration;
}

const states = /* @__PURE__ */ new WeakMap<DftiDescriptor, State>();

function descriptorFor(state: State): DftiDescriptor {
  const descriptor = {} as DftiDescriptor;
  states.set(descriptor, state);
  return descriptor;
}

function stateOf(routine: string, descriptor: DftiDescriptor): State {
  return (
    states.get(descriptor) ??
    refuse(
      dfti.DFTI_BAD_DESCRIPTOR,
      routine,
      'descriptor',
      `must come from DftiCreateDescriptor and not be freed, but is ${describe(descriptor)}`,
    )
  );
}

/**
 * A descriptor with default settings, which must be committed before it computes.
 *
 * @param precision `DFTI_SINGLE` or `DFTI_DOUBLE`
 * @param domain what the forward transform takes: `DFTI_COMPLEX`, `DFTI_REAL` or `DFTI_CONJUGATE_EVEN`
 * @param dimension from 1 to 7
 * @param lengths one for each dimension; in one dimension, a number will do
 */
export function DftiCreateDescriptor(
  precision: number,
  domain: number,
  dimension: number,
  lengths: number | ArrayLike<number>,
): DftiDescriptor {
  const routine = 'DftiCreateDescriptor';
  const invalid = (name: string, problem: string): never =>
    refuse(dfti.DFTI_INVALID_CONFIGURATION, routine, name, problem);
  const settings: Settings = new Map([
    [dfti.DFTI_PRECISION, checkedValue(routine, dfti.DFTI_PRECISION, precision, 0)],
    [dfti.DFTI_FORWARD_DOMAIN, checkedValue(routine, dfti.DFTI_FORWARD_DOMAIN, domain, 0)],
  ]);
  if (!Number.isInteger(dimension) || dimension < 1 || dimension > MAX_RANK) {
    invalid(
      'DFTI_DIMENSION',
      `must be an integer from 1 to ${MAX_RANK}, but is ${describe(dimension)}`,
    );
  }
  const list = typeof lengths === 'object' && lengths ? Array.from(lengths) : [lengths];
  if (
    list.length !== dimension ||
    !list.every((n) => Number.isInteger(n) && n >= 1 && n <= MAX_SIZE) ||
    sizeOf(list) >= 2 ** 31
  ) {
    invalid(
      'DFTI_LENGTHS',
      `must be ${dimension} integers from 1 to ${MAX_SIZE} with a product below 2^31, but is [${list.map(describe)}]`,
    );
  }
  return descriptorFor({ lengths: list, settings });
}

/** Changes a setting. The descriptor must then be committed again. Returns `DFTI_NO_ERROR`. */
export function DftiSetValue(
  descriptor: DftiDescriptor,
  setting: number,
  value: number | string | ArrayLike<number>,
): number {
  const state = stateOf('DftiSetValue', descriptor);
  state.settings.set(setting, checkedValue('DftiSetValue', setting, value, state.lengths.length));
  state.configuration = undefined;
  return dfti.DFTI_NO_ERROR;
}

/** The value of a setting. Strides that were never set are those of the forward transform. */
export function DftiGetValue(
  descriptor: DftiDescriptor,
  setting: number,
): number | string | number[] {
  const { lengths, settings, configuration } = stateOf('DftiGetValue', descriptor);
  const derived = (): SettingValue => {
    if (setting === dfti.DFTI_DIMENSION) return lengths.length;
    if (setting === dfti.DFTI_LENGTHS) return lengths.length === 1 ? lengths[0] : lengths;
    if (setting === dfti.DFTI_COMMIT_STATUS)
      return configuration ? dfti.DFTI_COMMITTED : dfti.DFTI_UNCOMMITTED;
    // Results are never scrambled: each dimension has one digit.
    if (setting === dfti.DFTI_FORWARD_ORDERING || setting === dfti.DFTI_BACKWARD_ORDERING)
      return lengths.flatMap((n) => [1, n]);
    return directionsOf(settings, lengths).forward.strides[
      setting === dfti.DFTI_INPUT_STRIDES ? 0 : 1
    ];
  };
  const value = settings.get(setting) ?? ruleOf('DftiGetValue', setting).initial ?? derived();
  return typeof value === 'object' ? [...value] : value;
}

/** Checks that the settings fit together, and readies the descriptor. Returns `DFTI_NO_ERROR`. */
export function DftiCommitDescriptor(descriptor: DftiDescriptor): number {
  const state = stateOf('DftiCommitDescriptor', descriptor);
  state.configuration ??= configure(state.settings, state.lengths);
  return dfti.DFTI_NO_ERROR;
}

/** An independent descriptor with the same settings, committed if the original is. */
export function DftiCopyDescriptor(descriptor: DftiDescriptor): DftiDescriptor {
  const state = stateOf('DftiCopyDescriptor', descriptor);
  return descriptorFor({ ...state, settings: new Map(state.settings) });
}

/** Releases the descriptor, which can no longer be used. Returns `DFTI_NO_ERROR`. */
export function DftiFreeDescriptor(descriptor: DftiDescriptor): number {
  stateOf('DftiFreeDescriptor', descriptor);
  states.delete(descriptor);
  return dfti.DFTI_NO_ERROR;
}

function checkArrays(
  check: Checker,
  arrays: FloatArray[],
  placement: Placement,
  role: string,
): void {
  const needed = placement.extent[1] + 1;
  for (const array of arrays) {
    check.vector(role.toLowerCase(), array ?? undefined, 0);
    if (array.length >= needed) continue;
    const settings = `DFTI_LENGTHS, DFTI_${role}_STRIDES, DFTI_${role}_DISTANCE and the storage`;
    refuse(
      dfti.DFTI_INCONSISTENT_CONFIGURATION,
      check.routine,
      role.toLowerCase(),
      `must have length ${needed} or more for ${settings}, but has length ${array.length}`,
    );
  }
}

function compute(
  routine: string,
  way: 'forward' | 'backward',
  descriptor: DftiDescriptor,
  arrays: FloatArray[],
): number {
  const configuration =
    stateOf(routine, descriptor).configuration ??
    refuse(
      dfti.DFTI_BAD_DESCRIPTOR,
      routine,
      'DFTI_COMMIT_STATUS',
      'is DFTI_UNCOMMITTED: call DftiCommitDescriptor after the last DftiSetValue',
    );
  const { precision, isInPlace, transform } = configuration;
  const { input, output, method, sign, scale, fault } = configuration[way];
  if (fault) refuse(dfti.DFTI_INCONSISTENT_CONFIGURATION, routine, ...fault);
  const each = input.scheme.arrays;
  const expected = isInPlace ? each : 2 * each;
  if (arrays.length !== expected) {
    const placement = `${isInPlace ? 'DFTI_INPLACE' : 'DFTI_NOT_INPLACE'}${each === 2 ? ' with split DFTI_COMPLEX_STORAGE' : ''}`;
    refuse(
      dfti.DFTI_INCONSISTENT_CONFIGURATION,
      routine,
      'DFTI_PLACEMENT',
      `is ${placement}, which takes ${expected} arrays, but got ${arrays.length}`,
    );
  }
  const [sources, targets] = [arrays.slice(0, each), arrays.slice(-each)];
  const check = new Checker(routine, realOf(precision));
  checkArrays(check, sources, input, 'INPUT');
  checkArrays(check, targets, output, 'OUTPUT');
  input.read(sources, (source) =>
    output.write(targets, (target) => transform[method](source, target, sign, scale)),
  );
  return dfti.DFTI_NO_ERROR;
}

/**
 * The forward transform of `x` in place, or from `x` to `y`. With split storage each is two arrays,
 * real parts first. Returns `DFTI_NO_ERROR`; misuse throws, with nothing written.
 */
export function DftiComputeForward(descriptor: DftiDescriptor, ...arrays: FloatArray[]): number {
  return compute('DftiComputeForward', 'forward', descriptor, arrays);
}

/** The backward transform, like `DftiComputeForward`. It is scaled only by `DFTI_BACKWARD_SCALE`. */
export function DftiComputeBackward(descriptor: DftiDescriptor, ...arrays: FloatArray[]): number {
  return compute('DftiComputeBackward', 'backward', descriptor, arrays);
}
