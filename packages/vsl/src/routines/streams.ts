/** Making, copying, splitting and saving streams, and registering generators. */
import { ArgumentError } from '@mathkern/core';
import {
  VSL_ERROR_LEAPFROG_UNSUPPORTED,
  VSL_ERROR_SKIPAHEAD_UNSUPPORTED,
  VSL_MAX_REG_BRNGS,
} from '../constants.js';
import type { Generator } from '../generators/generator.js';
import { generatorFrom, propertiesOf, type VslBrngProperties } from '../generators/properties.js';
import { familyCount, register } from '../generators/registry.js';
import { load, type SavedStream, save } from '../saved.js';
import { copyOf, SOURCE, seeded, VslStream } from '../stream.js';
import { type StreamChecker, service } from './checks.js';
import { checkedGenerator, checkedSeed } from './seeding.js';

function unsupported(
  check: StreamChecker,
  { name }: Generator,
  what: string,
  status: number,
): never {
  const problem = `is of the generator ${name}, which does not support ${what}`;
  throw Object.assign(new ArgumentError(check.routine, 'stream', problem), { status });
}

/** A stream of generator `brng` from a 32-bit seed. For a quasi-random one the seed is the dimension. */
export function vslNewStream(brng: number, seed: number): VslStream {
  const check = service('vslNewStream');
  const generator = checkedGenerator(check, brng);
  return new VslStream(seeded(brng, generator, Uint32Array.of(checkedSeed(check, 'seed', seed))));
}

/** A stream from n seeds of 32 bits. The generator makes up those that are missing. */
export function vslNewStreamEx(brng: number, n: number, params: ArrayLike<number>): VslStream {
  const check = service('vslNewStreamEx');
  const generator = checkedGenerator(check, brng);
  check.size('n', n);
  if (n > 0 && !(params?.length >= n))
    check.fail('params', `an array of length ${n} or more`, params);
  const seeds = Uint32Array.from({ length: n }, (_, i) => checkedSeed(check, 'params', params[i]));
  return new VslStream(seeded(brng, generator, seeds));
}

/** Makes any later use of the stream an error. Streams need not be deleted. */
export function vslDeleteStream(stream: VslStream): void {
  service('vslDeleteStream').stream('stream', stream);
  stream[SOURCE] = null;
}

/** A new stream at the same position. */
export function vslCopyStream(srcstream: VslStream): VslStream {
  return new VslStream(copyOf(service('vslCopyStream').stream('srcstream', srcstream)));
}

/** Moves `deststream` to the position of `srcstream`, which must have the same generator. */
export function vslCopyStreamState(deststream: VslStream, srcstream: VslStream): void {
  const check = service('vslCopyStreamState');
  const { brng } = check.stream('deststream', deststream);
  const source = check.stream('srcstream', srcstream);
  if (source.brng !== brng)
    throw new ArgumentError(
      check.routine,
      'srcstream',
      `must have generator ${brng} like deststream, but has ${source.brng}`,
    );
  deststream[SOURCE] = copyOf(source);
}

/**
 * Keeps outputs k, k + nstreams, k + 2·nstreams, … of those to come. For a quasi-random stream
 * `nstreams` must be the dimension, which leaves one component.
 */
export function vslLeapfrogStream(stream: VslStream, k: number, nstreams: number): void {
  const check = service('vslLeapfrogStream');
  const source = check.stream('stream', stream);
  const { generator, state } = source;
  check.size('k', k);
  check.integer('nstreams', nstreams, 1);
  check.integer('k', k, 0, nstreams - 1);
  const dimension = generator.dimension?.(state) ?? nstreams;
  if (nstreams !== dimension)
    check.fail('nstreams', `the stream's dimension, ${dimension}`, nstreams);
  if (!generator.leapfrog?.(state, k, nstreams))
    unsupported(check, generator, 'leapfrog', VSL_ERROR_LEAPFROG_UNSUPPORTED);
  source.spare = null;
}

/** Passes over `nskip` outputs of the generator (components, if it is quasi-random) in O(log nskip). */
export function vslSkipAheadStream(stream: VslStream, nskip: number | bigint): void {
  const check = service('vslSkipAheadStream');
  const source = check.stream('stream', stream);
  const { generator, state } = source;
  if (!(typeof nskip === 'bigint' || Number.isSafeInteger(nskip)) || nskip < 0)
    check.fail('nskip', 'an integer from 0 to 2^53 − 1, or a bigint from 0 on', nskip);
  if (!generator.skip?.(state, BigInt(nskip)))
    unsupported(check, generator, 'skip-ahead', VSL_ERROR_SKIPAHEAD_UNSUPPORTED);
  source.spare = null;
}

/** The index of the stream's generator. */
export function vslGetStreamStateBrng(stream: VslStream): number {
  return service('vslGetStreamStateBrng').stream('stream', stream).brng;
}

/** The stream's position as plain data, which any later release can load. */
export function vslSaveStream(stream: VslStream): SavedStream {
  return save(service('vslSaveStream').stream('stream', stream));
}

/** A stream from what `vslSaveStream` gave, or from its JSON text. */
export function vslLoadStream(saved: SavedStream | string): VslStream {
  return new VslStream(load('vslLoadStream', saved));
}

/** The number of built-in and registered generators. A family such as Wichmann–Hill counts once. */
export function vslGetNumRegBrngs(): number {
  return familyCount();
}

/** The properties of a generator, with functions that run it on a state of the caller's. */
export function vslGetBrngProperties(brng: number): VslBrngProperties {
  return propertiesOf(checkedGenerator(service('vslGetBrngProperties'), brng));
}

/** Adds a generator, and returns its index. It is tried once, with the seed 1. */
export function vslRegisterBrng(properties: VslBrngProperties): number {
  const check = service('vslRegisterBrng');
  if (typeof properties !== 'object' || !properties)
    check.fail('properties', 'an object', properties);
  const { StreamStateSize, NSeeds, IncludesZero, WordSize, NBits } = properties;
  check.integer('StreamStateSize', StreamStateSize, 4);
  if (StreamStateSize % 4 !== 0) check.fail('StreamStateSize', 'a multiple of 4', StreamStateSize);
  check.size('NSeeds', NSeeds);
  check.integer('IncludesZero', IncludesZero, 0, 1);
  if (![4, 8, 16].includes(WordSize)) check.fail('WordSize', '4, 8 or 16', WordSize);
  check.integer('NBits', NBits, 1, 8 * WordSize);
  for (const name of ['InitStream', 'sBRng', 'dBRng', 'iBRng'] as const)
    check.callback(name, properties[name]);
  if (familyCount() >= VSL_MAX_REG_BRNGS)
    throw new RangeError(`vslRegisterBrng: there are ${VSL_MAX_REG_BRNGS} generators already`);
  return register(generatorFrom(properties));
}
