import * as vsl from '@mathkern/vsl';

export const PSEUDORANDOM = {
  MCG31: vsl.VSL_BRNG_MCG31,
  R250: vsl.VSL_BRNG_R250,
  MRG32K3A: vsl.VSL_BRNG_MRG32K3A,
  MCG59: vsl.VSL_BRNG_MCG59,
  WH: vsl.VSL_BRNG_WH + 17,
  MT19937: vsl.VSL_BRNG_MT19937,
  PHILOX: vsl.VSL_BRNG_PHILOX4X32X10,
};

export const GENERATORS = {
  ...PSEUDORANDOM,
  SOBOL: vsl.VSL_BRNG_SOBOL,
  JOE_KUO: vsl.VSL_BRNG_SOBOL_JOE_KUO,
  NIEDERR: vsl.VSL_BRNG_NIEDERR,
};

export const streamOf = (brng: number, ...seeds: number[]): vsl.VslStream =>
  vsl.vslNewStreamEx(brng, seeds.length, seeds);

export function bits(stream: vsl.VslStream, n: number): number[] {
  const { WordSize } = vsl.vslGetBrngProperties(vsl.vslGetStreamStateBrng(stream));
  const r = new Uint32Array((n * WordSize) / 4);
  vsl.viRngUniformBits(0, stream, n, r);
  return Array.from(r);
}

export function uniforms(stream: vsl.VslStream, n: number): Float64Array {
  const r = new Float64Array(n);
  vsl.vdRngUniform(0, stream, n, r, 0, 1);
  return r;
}

/** A distribution's routine, by its name less the prefix, then its method and its parameters. */
export type Request = [name: string, method: number, ...parameters: unknown[]];

const ARRAYS = { s: Float32Array, d: Float64Array, i: Int32Array };

export function draw(
  letter: keyof typeof ARRAYS,
  [name, method, ...parameters]: Request,
  stream: vsl.VslStream,
  n: number,
) {
  const r = new ARRAYS[letter](Math.max(n, 0));
  (vsl as unknown as Record<string, (...args: unknown[]) => void>)[`v${letter}Rng${name}`](
    method,
    stream,
    n,
    r,
    ...parameters,
  );
  return r;
}

/** Where two arrays first differ, or −1. */
export const firstDifference = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  a.length === b.length
    ? Array.from(a).findIndex((x, i) => x !== b[i])
    : Math.min(a.length, b.length);

/** Pearson's statistic as a standard normal (Wilson and Hilferty). Cells are merged until they expect `least`. */
export function chiSquaredScore(
  observed: ArrayLike<number>,
  expected: ArrayLike<number>,
  least: number,
): number {
  const cells = [[0, 0]];
  for (let k = 0; k < expected.length; k++) {
    if (cells[cells.length - 1][1] >= least) cells.push([0, 0]);
    cells[cells.length - 1][0] += observed[k];
    cells[cells.length - 1][1] += expected[k];
  }
  if (cells.length > 2 && cells[cells.length - 1][1] < least) {
    const [seen, wanted] = cells.pop() as number[];
    cells[cells.length - 1][0] += seen;
    cells[cells.length - 1][1] += wanted;
  }
  const freedom = cells.length - 1;
  const statistic = cells.reduce((sum, [seen, wanted]) => sum + (seen - wanted) ** 2 / wanted, 0);
  return (Math.cbrt(statistic / freedom) - 1 + 2 / (9 * freedom)) / Math.sqrt(2 / (9 * freedom));
}
