/** Debian's FFTW, as a peer and, in extended precision, as the judge of accuracy. */
import type { FloatArray } from '@mathkern/core/internal';
import koffi from 'koffi';
import { peerVersions } from '../report.js';

export const MEASURE = 0;
export const ESTIMATE = 64;

export interface Problem {
  shape: number[];
  isReal: boolean;
}

export const spectrumLength = ({ shape, isReal }: Problem): number =>
  2 *
  shape.reduce(
    (size, n, axis) => size * (isReal && axis === shape.length - 1 ? (n >> 1) + 1 : n),
    1,
  );

/** An out-of-place forward transform on FFTW's own aligned arrays of `bytes` to a real. */
function planOf(bytes: 4 | 8 | 16, problem: Problem, flags: number) {
  const suffix = { 4: 'f', 8: '', 16: 'l' }[bytes];
  const library = koffi.load(`libfftw3${suffix}.so.3`);
  const call = (name: string, returns: string, ...types: string[]) =>
    library.func(`fftw${suffix}_${name}`, returns, types);
  peerVersions.FFTW = koffi.decode(library.symbol(`fftw${suffix}_version`), 'char', -1);
  const size = spectrumLength(problem) * bytes;
  const [input, output] = [0, 1].map(() => call('malloc', 'void *', 'size_t')(size));
  const { shape, isReal } = problem;
  const common = ['int', 'void *', 'void *', 'void *'];
  const plan = isReal
    ? call('plan_dft_r2c', 'void *', ...common, 'uint')(
        shape.length,
        Int32Array.from(shape),
        input,
        output,
        flags,
      )
    : call('plan_dft', 'void *', ...common, 'int', 'uint')(
        shape.length,
        Int32Array.from(shape),
        input,
        output,
        -1,
        flags,
      );
  const execute = call('execute', 'void', 'void *');
  return {
    input: koffi.view(input, size),
    output: koffi.view(output, size),
    run: () => execute(plan),
  };
}

export function fftwTransform(
  problem: Problem,
  x: FloatArray,
  flags: number,
): { run(): void; result: FloatArray } {
  const Type = x instanceof Float32Array ? Float32Array : Float64Array;
  const { input, output, run } = planOf(x.BYTES_PER_ELEMENT as 4 | 8, problem, flags);
  new Type(input).set(x);
  return { run, result: new Type(output) };
}

/** The relative root-mean-square error of a spectrum of x, against x87 extended precision. */
export function errorMeasure(
  problem: Problem,
  x: FloatArray,
): (spectrum: ArrayLike<number>) => number {
  const { input, output, run } = planOf(16, problem, ESTIMATE);
  const [source, target] = [new DataView(input), new DataView(output)];
  for (const [i, value] of x.entries()) {
    const exponent = value === 0 ? -16383 : Math.floor(Math.log2(Math.abs(value)));
    source.setBigUint64(
      16 * i,
      value === 0 ? 0n : BigInt(Math.abs(value) * 2 ** (63 - exponent)),
      true,
    );
    source.setUint16(16 * i + 8, (value < 0 ? 0x8000 : 0) + exponent + 16383, true);
  }
  run();
  return (spectrum) => {
    let [error, size] = [0, 0];
    for (let i = 0; i < spectrumLength(problem); i++) {
      const head = target.getUint16(16 * i + 8, true);
      const unit = (head & 0x8000 ? -1 : 1) * 2 ** ((head & 0x7fff) - 16383 - 31);
      const [high, low] = [
        target.getUint32(16 * i + 4, true) * unit,
        target.getUint32(16 * i, true) * unit * 2 ** -32,
      ];
      error += (spectrum[i] - high - low) ** 2;
      size += high ** 2;
    }
    return Math.sqrt(error / size);
  };
}
