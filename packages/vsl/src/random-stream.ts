/** The short face: a stream whose methods return new arrays. */
import * as code from './constants.js';
import { service } from './routines/checks.js';
import {
  vdRngBeta,
  vdRngExponential,
  vdRngGamma,
  vdRngLognormal,
  vdRngUniform,
} from './routines/continuous.js';
import { viRngBernoulli, viRngBinomial, viRngPoisson, viRngUniform } from './routines/discrete.js';
import { vdRngGaussian } from './routines/gaussian.js';
import { checkedGenerator, checkedSeed } from './routines/seeding.js';
import { vslLeapfrogStream, vslSaveStream, vslSkipAheadStream } from './routines/streams.js';
import { load, type SavedStream } from './saved.js';
import { copyOf, type Source, seeded, VslStream } from './stream.js';

export interface RandomStreamOptions {
  /** A `VSL_BRNG_*` constant. By default MT19937. */
  brng?: number;
  /** One or more integers of 32 bits. By default, four from the system's entropy. */
  seed?: number | ArrayLike<number>;
  /** Of a quasi-random generator, which takes no seed. By default 1. */
  dimension?: number;
}

function sourceFor(options: RandomStreamOptions): Source {
  const check = service('RandomStream');
  if (typeof options !== 'object' || !options)
    check.fail('options', 'an object such as { seed: 1 }', options);
  const { brng = code.VSL_BRNG_MT19937, seed, dimension, ...others } = options;
  for (const key of Object.keys(others))
    check.fail('options', 'among brng, seed and dimension', key);
  const generator = checkedGenerator(check, brng);
  if (generator.dimension) {
    if (seed !== undefined) check.fail('seed', 'left out for a quasi-random generator', seed);
    const wanted = dimension ?? 1;
    check.integer('dimension', wanted, 1);
    const source = seeded(brng, generator, Uint32Array.of(wanted));
    if (generator.dimension(source.state) !== wanted)
      check.fail('dimension', `one that ${generator.name} has`, wanted);
    return source;
  }
  if (dimension !== undefined)
    check.fail('dimension', 'left out for a pseudorandom generator', dimension);
  const given = seed === undefined ? crypto.getRandomValues(new Uint32Array(4)) : seed;
  const words = typeof given === 'object' && given?.length > 0 ? given : [given as number];
  return seeded(
    brng,
    generator,
    Uint32Array.from(words, (word) => checkedSeed(check, 'seed', word)),
  );
}

function streamAt(source: Source): RandomStream {
  return Reflect.construct(VslStream, [source], RandomStream) as RandomStream;
}

/**
 * A stream of random numbers, which the named routines accept too.
 *
 * @example new RandomStream({ seed: 7 }).normal(1000, 0, 1)
 */
export class RandomStream extends VslStream {
  constructor(options: RandomStreamOptions = {}) {
    super(sourceFor(options));
  }

  /** Goes on from what `toJSON` or `vslSaveStream` gave, or from its JSON text. */
  static fromJSON(saved: SavedStream | string): RandomStream {
    return streamAt(load('RandomStream.fromJSON', saved));
  }

  /** The position, as plain data. */
  toJSON(): SavedStream {
    return vslSaveStream(this);
  }

  /** A new stream at the same position. */
  clone(): RandomStream {
    return streamAt(copyOf(service('RandomStream.clone').stream('stream', this)));
  }

  /** Passes over so many outputs of the generator. */
  skip(count: number | bigint): this {
    vslSkipAheadStream(this, count);
    return this;
  }

  /** Keeps outputs k, k + stride, k + 2·stride, … of the generator. */
  leapfrog(k: number, stride: number): this {
    vslLeapfrogStream(this, k, stride);
    return this;
  }

  /** Uniform on [low, high]. */
  uniform(n: number, low = 0, high = 1): Float64Array {
    return this.draw('uniform', Float64Array, n, (r) =>
      vdRngUniform(code.VSL_METHOD_DUNIFORM_STD, this, n, r, low, high),
    );
  }

  /** Normal, by inversion. */
  normal(n: number, mean = 0, sd = 1): Float64Array {
    return this.draw('normal', Float64Array, n, (r) =>
      vdRngGaussian(code.VSL_METHOD_DGAUSSIAN_ICDF, this, n, r, mean, sd),
    );
  }

  /** The exponential of a normal with this mean and deviation. */
  lognormal(n: number, mean = 0, sd = 1): Float64Array {
    return this.draw('lognormal', Float64Array, n, (r) =>
      vdRngLognormal(code.VSL_METHOD_DLOGNORMAL_ICDF, this, n, r, mean, sd, 0, 1),
    );
  }

  /** Exponential with this mean. */
  exponential(n: number, mean = 1): Float64Array {
    return this.draw('exponential', Float64Array, n, (r) =>
      vdRngExponential(code.VSL_METHOD_DEXPONENTIAL_ICDF, this, n, r, 0, mean),
    );
  }

  /** Gamma, with mean shape·scale. */
  gamma(n: number, shape: number, scale = 1): Float64Array {
    return this.draw('gamma', Float64Array, n, (r) =>
      vdRngGamma(code.VSL_METHOD_DGAMMA_GNORM, this, n, r, shape, 0, scale),
    );
  }

  /** Beta on [0, 1], with mean p/(p + q). */
  beta(n: number, p: number, q: number): Float64Array {
    return this.draw('beta', Float64Array, n, (r) =>
      vdRngBeta(code.VSL_METHOD_DBETA_CHENG, this, n, r, p, q, 0, 1),
    );
  }

  /** Uniform on low, …, high − 1. */
  integers(n: number, low: number, high: number): Int32Array {
    return this.draw('integers', Int32Array, n, (r) =>
      viRngUniform(code.VSL_METHOD_IUNIFORM_STD, this, n, r, low, high),
    );
  }

  /** 1 with probability p, and else 0. */
  bernoulli(n: number, p = 0.5): Int32Array {
    return this.draw('bernoulli', Int32Array, n, (r) =>
      viRngBernoulli(code.VSL_METHOD_IBERNOULLI_ICDF, this, n, r, p),
    );
  }

  /** The successes in so many trials of probability p. */
  binomial(n: number, trials: number, p: number): Int32Array {
    return this.draw('binomial', Int32Array, n, (r) =>
      viRngBinomial(code.VSL_METHOD_IBINOMIAL_BTPE, this, n, r, trials, p),
    );
  }

  /** Poisson with this mean, by an exact method. */
  poisson(n: number, mean: number): Int32Array {
    return this.draw('poisson', Int32Array, n, (r) =>
      viRngPoisson(code.VSL_METHOD_IPOISSON_PTPE, this, n, r, mean),
    );
  }

  private draw<A>(
    name: string,
    ArrayType: new (length: number) => A,
    n: number,
    fill: (r: A) => void,
  ): A {
    service(`RandomStream.${name}`).size('n', n);
    const r = new ArrayType(n);
    fill(r);
    return r;
  }
}
