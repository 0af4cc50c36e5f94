import { D, type FloatArray, S } from '@mathkern/core/internal';
import { planFft } from '@mathkern/dft';
import { type Case, checkBelow, type Peer } from '../case.js';
import { randomArray } from '../data.js';
import {
  ESTIMATE,
  errorMeasure,
  fftwTransform,
  MEASURE,
  type Problem,
  spectrumLength,
} from '../peers/fftw.js';
import { npmPeer } from '../peers/npm.js';

function fftCase(precision: 'single' | 'double', shape: number[], isReal = false): Case {
  const problem: Problem = { shape, isReal };
  const type = precision === 'single' ? S : D;
  const n = shape.reduce((size, length) => size * length);
  const signal = (): FloatArray => randomArray<FloatArray>(type, isReal ? n : 2 * n);
  let measure: ((spectrum: ArrayLike<number>) => number) | undefined;
  const errorOf = (spectrum: ArrayLike<number>): number => {
    measure ??= errorMeasure(problem, signal());
    return measure(spectrum);
  };
  const checkPeer = (spectrum: ArrayLike<number>): void =>
    checkBelow(errorOf(spectrum), 100 * type.roundoff);

  const fftw: Peer = {
    name: 'FFTW',
    backend: 'native',
    target: 0.4,
    mean: { cases: 'fft', target: 0.7 },
    create() {
      const { run, result } = fftwTransform(problem, signal(), MEASURE);
      return { run, check: () => checkPeer(result) };
    },
  };

  const fftJs = npmPeer('fft.js', 2, ({ default: FFT }) => {
    const [plan, x, y] = [new FFT(n), signal(), new Float64Array(2 * n)];
    return {
      run: () => (isReal ? plan.realTransform(y, x) : plan.transform(y, x)),
      check: () => checkPeer(y),
    };
  });

  const pffft = npmPeer('@echogarden/pffft-wasm', 1, async () => {
    const simd = '@echogarden/pffft-wasm/simd';
    const module = await (await import(simd)).default();
    const [x, y] = [signal(), new Float32Array(spectrumLength(problem))];
    const setup = module._pffft_new_setup(n, isReal ? 0 : 1);
    const [input, output, work] = [0, 1, 2].map(() => module._pffft_aligned_malloc(4 * x.length));
    return {
      run() {
        module.HEAPF32.set(x, input / 4);
        module._pffft_transform_ordered(setup, input, output, work, 0);
        y.set(module.HEAPF32.subarray(output / 4, output / 4 + x.length));
        // It keeps the last real term in the place of the first imaginary one.
        if (isReal) [y[n], y[1]] = [y[1], 0];
      },
      check: () => checkPeer(y),
    };
  });

  const suitsNpmPeers = shape.length === 1 && (n & (n - 1)) === 0;
  return {
    name: `fft ${precision} ${isReal ? 'real ' : ''}${shape.join('x')}`,
    flops: (isReal ? 2.5 : 5) * n * Math.log2(n),
    ours() {
      const [plan, x] = [planFft(shape, { precision, real: isReal }), signal()];
      const y = plan.forward(x);
      return {
        run: () => plan.forward(x, y),
        check() {
          const { run, result } = fftwTransform(problem, x, ESTIMATE);
          run();
          checkBelow(errorOf(y), 2 * errorOf(result));
        },
      };
    },
    peers: suitsNpmPeers ? [fftw, precision === 'single' ? pffft : fftJs] : [fftw],
  };
}

export const cases: Case[] = (['double', 'single'] as const).flatMap((precision) => [
  ...[1024, 4096, 65536, 2 ** 20, 1000, 10007].map((n) => fftCase(precision, [n])),
  fftCase(precision, [4096], true),
  fftCase(precision, [512, 512]),
]);
