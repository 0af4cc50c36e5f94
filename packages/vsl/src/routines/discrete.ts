/** The discrete distributions. */
import { Checker, D, INT32, type Vector } from '@mathkern/core/internal';
import { VSL_METHOD_IPOISSON_POISNORM } from '../constants.js';
import { fillBits } from '../continuous/uniform.js';
import { MAX_COUNT } from '../discrete/laws.js';
import { fillByQuantile, poissonFromNormal } from '../discrete/quantiles.js';
import {
  binomial,
  hypergeometric,
  negativeBinomial,
  poisson,
  type Sampler,
} from '../discrete/samplers.js';
import { signedView } from '../generators/generator.js';
import { fillByRejection } from '../rejection.js';
import type { Source, VslStream } from '../stream.js';
import { distribution, type StreamChecker } from './checks.js';

/** Beyond these, a count might not fit in 32 bits. */
const GREATEST_MEAN = 2e9;
const LEAST_GEOMETRIC_P = 2e-8;

function fill(check: StreamChecker, source: Source, r: Vector, sampler: Sampler): void {
  if (typeof sampler === 'function') {
    fillByQuantile(source, r, sampler);
  } else {
    check.pseudorandom(source);
    fillByRejection(source, r, sampler);
  }
}

function checkMean(check: StreamChecker, lambda: number): void {
  if (check.positive('lambda', lambda) > GREATEST_MEAN)
    check.fail('lambda', `at most ${GREATEST_MEAN}, so that counts fit in 32 bits`, lambda);
}

function checkProbability(check: StreamChecker, p: number): void {
  if (check.positive('p', p) >= 1) check.fail('p', 'below 1', p);
}

/** Writes the generator's next n integer values: two words each for MCG59, and four for Wichmann–Hill. */
export function viRngUniformBits(
  method: number,
  stream: VslStream,
  n: number,
  r: Uint32Array | Int32Array,
): void {
  const check = distribution(INT32, 'UniformBits');
  const source = check.request(method, 1, stream, n);
  const words =
    r?.[Symbol.toStringTag] === 'Uint32Array' && r.length > 0 ? signedView(r as Uint32Array) : r;
  fillBits(source, check.vector('r', n === 0 ? null : words, n * source.generator.wordsPerValue));
}

/** Writes n integers a + ⌊(b − a)·u⌋, uniform on [a, b). */
export function viRngUniform(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  a: number,
  b: number,
): void {
  const check = distribution(INT32, 'Uniform');
  const [source, values] = check.output(method, stream, n, r);
  check.integer('a', a, -MAX_COUNT - 1, MAX_COUNT - 1);
  check.integer('b', b, a + 1);
  fillByQuantile(source, values, (u) => a + Math.floor((b - a) * u));
}

/** Writes n numbers that are 1 with probability p, and else 0. */
export function viRngBernoulli(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  p: number,
): void {
  const check = distribution(INT32, 'Bernoulli');
  const [source, values] = check.output(method, stream, n, r);
  check.within('p', p, 0, 1);
  fillByQuantile(source, values, (u) => +(u <= p));
}

/** Writes n counts of the failures before a success of probability p. */
export function viRngGeometric(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  p: number,
): void {
  const check = distribution(INT32, 'Geometric');
  const [source, values] = check.output(method, stream, n, r);
  checkProbability(check, p);
  if (p < LEAST_GEOMETRIC_P)
    check.fail('p', `at least ${LEAST_GEOMETRIC_P}, so that counts fit in 32 bits`, p);
  const logFailure = Math.log1p(-p);
  fillByQuantile(source, values, (u) => Math.floor(Math.log(u) / logFailure));
}

/** Writes n counts of the successes in `ntrial` trials of probability p. */
export function viRngBinomial(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  ntrial: number,
  p: number,
): void {
  const check = distribution(INT32, 'Binomial');
  const [source, values] = check.output(method, stream, n, r);
  check.size('ntrial', ntrial);
  check.within('p', p, 0, 1);
  fill(check, source, values, binomial(ntrial, p, n));
}

/** Writes n counts of the marked items in a sample of s from a lot of l, of which m are marked. */
export function viRngHypergeometric(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  l: number,
  s: number,
  m: number,
): void {
  const check = distribution(INT32, 'Hypergeometric');
  const [source, values] = check.output(method, stream, n, r);
  check.size('l', l);
  check.integer('s', s, 0, l);
  check.integer('m', m, 0, l);
  fill(check, source, values, hypergeometric(l, s, m, n));
}

/** Writes n Poisson counts of mean λ. PTPE is exact; POISNORM is approximate from λ = 1 on. */
export function viRngPoisson(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  lambda: number,
): void {
  const check = distribution(INT32, 'Poisson');
  const source = check.request(method, 2, stream, n);
  const values = check.vector('r', r, n);
  checkMean(check, lambda);
  if (method === VSL_METHOD_IPOISSON_POISNORM)
    fillByQuantile(source, values, (u) => poissonFromNormal(lambda, u));
  else fill(check, source, values, poisson(lambda, n));
}

/** Writes a Poisson count for each of n means, by POISNORM, which is approximate from 1 on. */
export function viRngPoissonV(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  lambda: Float64Array,
): void {
  const check = distribution(INT32, 'PoissonV');
  const [source, values] = check.output(method, stream, n, r);
  const given = new Checker(check.routine, D).vector('lambda', lambda, n).values();
  const means = r?.buffer === given.buffer ? given.slice() : given;
  for (let i = 0; i < n; i++) checkMean(check, means[i]);
  fillByQuantile(source, values, (u, i) => poissonFromNormal(means[i], u));
}

/** Writes n counts of the failures before success number a, which need not be whole. */
export function viRngNegBinomial(
  method: number,
  stream: VslStream,
  n: number,
  r: Int32Array,
  a: number,
  p: number,
): void {
  const check = distribution(INT32, 'NegBinomial');
  const [source, values] = check.output(method, stream, n, r);
  check.positive('a', a);
  checkProbability(check, p);
  // Ten deviations, and 45 lengths of the geometric tail, past the mean.
  const reach = (a * (1 - p) + 10 * Math.sqrt(a * (1 - p)) + 45) / p;
  if (reach > MAX_COUNT)
    check.fail('p', `large enough for counts to fit in 32 bits with a = ${a}`, p);
  fill(check, source, values, negativeBinomial(a, p, n));
}
