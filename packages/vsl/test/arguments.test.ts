import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';
import { draw, GENERATORS, type Request, streamOf } from './support.js';

const { MT19937, MCG59, SOBOL } = GENERATORS;
const naming = (argument: string) => expect.objectContaining({ name: 'ArgumentError', argument });
const ones = (n: number) => new Float64Array(n).fill(1);

test.each<[string, 's' | 'd' | 'i', ...Request]>([
  ['method', 'd', 'Uniform', 1, 0, 1],
  ['method', 'd', 'Gaussian', 3, 0, 1],
  ['method', 'i', 'Poisson', 2, 1],
  ['b', 'd', 'Uniform', 0, 1, 1],
  ['a', 'd', 'Uniform', 0, NaN, 1],
  ['b', 's', 'Uniform', 0, 0, 1e39],
  ['sigma', 'd', 'Gaussian', 0, 0, 0],
  ['sigma', 's', 'Gaussian', 0, 0, 1e-50],
  ['a', 'd', 'Gaussian', 0, '0', 1],
  ['beta', 'd', 'Exponential', 0, 0, -1],
  ['beta', 'd', 'Laplace', 0, 0, NaN],
  ['a', 'd', 'Cauchy', 0, Infinity, 1],
  ['beta', 'd', 'Rayleigh', 0, 0],
  ['beta', 'd', 'Gumbel', 0, 0, 0],
  ['alpha', 'd', 'Weibull', 0, 0, 0, 1],
  ['beta', 'd', 'Lognormal', 0, 0, 1, 0, 0],
  ['alpha', 'd', 'Gamma', 0, 0, 0, 1],
  ['q', 'd', 'Beta', 0, 1, 1e21, 0, 1],
  ['dimen', 'd', 'GaussianMV', 0, 0, 0, ones(1), ones(1)],
  ['r', 'd', 'GaussianMV', 0, 2, 0, ones(2), ones(4)],
  ['mstorage', 'd', 'GaussianMV', 0, 1, 3, ones(1), ones(1)],
  ['t', 'd', 'GaussianMV', 0, 1, 0, ones(1), Float64Array.of(NaN)],
  ['b', 'i', 'Uniform', 0, 3, 3],
  ['a', 'i', 'Uniform', 0, 0.5, 3],
  ['p', 'i', 'Bernoulli', 0, 1.1],
  ['p', 'i', 'Geometric', 0, 1],
  ['p', 'i', 'Geometric', 0, 1e-9],
  ['ntrial', 'i', 'Binomial', 0, -1, 0.5],
  ['p', 'i', 'Binomial', 0, 1, NaN],
  ['s', 'i', 'Hypergeometric', 0, 5, 6, 1],
  ['lambda', 'i', 'Poisson', 0, 0],
  ['lambda', 'i', 'Poisson', 0, 3e9],
  ['lambda', 'i', 'PoissonV', 0, Float64Array.of(1, 2, -3)],
  ['lambda', 'i', 'PoissonV', 0, ones(2)],
  ['a', 'i', 'NegBinomial', 0, 0, 0.5],
  ['p', 'i', 'NegBinomial', 0, 1e9, 0.1],
])(
  'a bad %s of %s %s is refused, and the stream stays as it was',
  (argument, letter, ...request) => {
    const stream = streamOf(MT19937, 1);
    const before = vsl.vslSaveStream(stream);
    expect(() => draw(letter, request, stream, 3)).toThrow(naming(argument));
    expect(vsl.vslSaveStream(stream)).toEqual(before);
  },
);

test('streams, counts and arrays are checked', () => {
  const [stream, r] = [streamOf(MCG59, 1), ones(3)];
  expect(() => vsl.vdRngUniform(0, {} as vsl.VslStream, 1, r, 0, 1)).toThrow(naming('stream'));
  expect(() => vsl.vdRngUniform(0, stream, -1, r, 0, 1)).toThrow(naming('n'));
  expect(() => vsl.vdRngUniform(0, stream, 4, r, 0, 1)).toThrow(naming('r'));
  expect(() => vsl.vsRngUniform(0, stream, 1, r as never, 0, 1)).toThrow(naming('r'));
  expect(() => vsl.viRngUniformBits(0, stream, 2, new Uint32Array(3))).toThrow(naming('r'));
  vsl.vdRngUniform(0, stream, 0, r, 0, 1);
  expect(r).toEqual(ones(3));
  vsl.vdRngUniform(0, stream, 1, r.subarray(1), 0, 1);
  expect(r).toEqual(Float64Array.of(1, 2 ** -59, 1));
});

test('a quasi-random stream is refused where it would give another law', () => {
  expect(() => draw('d', ['Gaussian', 0, 0, 1], streamOf(SOBOL, 1), 3)).toThrow(naming('method'));
  expect(() => draw('d', ['Gamma', 0, 2, 0, 1], streamOf(SOBOL, 4), 3)).toThrow(naming('stream'));
  expect(() => draw('i', ['Poisson', 0, 27], streamOf(SOBOL, 4), 3)).toThrow(naming('stream'));
  expect(draw('d', ['Gaussian', 2, 0, 1], streamOf(SOBOL, 1), 3)[1]).toBeCloseTo(
    0.6744897501960817,
    14,
  );
});
