/** Normal variates. Each method gives standard ones in a scratch vector. */
import {
  D,
  type FloatArray,
  INT32,
  uninitializedVector,
  type Vector,
} from '@mathkern/core/internal';
import { vectorCdfNormInv, vectorLn, vectorSin, vectorSinCos } from '@mathkern/vml/internal';
import { centralNormals } from '../generated/normal.js';
import { openUniforms, type Source } from '../stream.js';
import { doubles, inWindows } from '../windows.js';
import { fillScaled, type Standard } from './standard.js';

/** z = mean + sigma·Φ⁻¹(u), in doubles. The kernel leaves the far tails to vml. */
function invert(source: Source, z: Vector, mean: number, sigma: number): Vector {
  const u = openUniforms(source, z.length);
  const outliers = uninitializedVector(INT32, z.length);
  const count = centralNormals(u, z, outliers, mean, sigma);
  if (count === 0) return z;
  const tails = doubles(count);
  const [places, uniforms, quantiles, values] = [outliers, u, tails, z].map((x) => x.values());
  for (let k = 0; k < count; k++) quantiles[k] = uniforms[places[k]];
  vectorCdfNormInv(tails, tails, 'low');
  for (let k = 0; k < count; k++) values[places[k]] = mean + sigma * quantiles[k];
  return z;
}

export const byInversion: Standard = (source, length) => invert(source, doubles(length), 0, 1);

/** ln u₁ and 2πu₂ of the next pairs of uniforms. */
function polarPairs(source: Source, pairs: number): [logarithms: Vector, angles: Vector] {
  const u = openUniforms(source, 2 * pairs).values();
  const [logarithms, angles] = [doubles(pairs), doubles(pairs)];
  const [first, second] = [logarithms.values(), angles.values()];
  for (let i = 0; i < pairs; i++) {
    first[i] = u[2 * i];
    second[i] = 2 * Math.PI * u[2 * i + 1];
  }
  vectorLn(logarithms, logarithms, 'low');
  return [logarithms, angles];
}

/** √(−2 ln u₁)·sin 2πu₂. */
export const byBoxMuller: Standard = (source, length) => {
  const [logarithms, z] = polarPairs(source, length);
  vectorSin(z, z, 'low');
  const [logs, values] = [logarithms.values(), z.values()];
  for (let i = 0; i < length; i++) values[i] *= Math.sqrt(-2 * logs[i]);
  return z;
};

/** The sine, then the cosine. A cosine that is left over waits in the stream. */
export const byBoxMullerPairs: Standard = (source, length) => {
  const waiting = source.spare === null ? 0 : 1;
  const pairs = Math.ceil((length - waiting) / 2);
  const [logarithms, sine] = polarPairs(source, pairs);
  const [cosine, z] = [doubles(pairs), doubles(waiting + 2 * pairs)];
  vectorSinCos(sine, sine, cosine, 'low');
  const [logs, sines, cosines, values] = [logarithms, sine, cosine, z].map((x) => x.values());
  values[0] = source.spare ?? 0;
  for (let i = 0; i < pairs; i++) {
    const radius = Math.sqrt(-2 * logs[i]);
    values[waiting + 2 * i] = radius * sines[i];
    values[waiting + 2 * i + 1] = radius * cosines[i];
  }
  source.spare = z.length > length ? values[length] : null;
  return z.slice(0, length);
};

/** Inversion writes doubles straight into r, which saves a pass. */
export function fillGaussian(
  method: Standard,
  source: Source,
  r: Vector,
  mean: number,
  sigma: number,
): void {
  if (method === byInversion && r.precision === D)
    inWindows(r, (z) => invert(source, z, mean, sigma));
  else fillScaled(method, source, r, mean, sigma);
}

/** Each vector is mean + T·z. Row i of the lower triangular T is given as far as its diagonal, less leading zeros. */
export function fillMultivariate(
  method: Standard,
  source: Source,
  r: Vector,
  mean: Float64Array,
  rows: Float64Array[],
): void {
  fillGaussian(method, source, r, 0, 1);
  const x = r.values() as FloatArray;
  for (let start = 0; start < x.length; start += mean.length) {
    // From the last row up, each z is read before its place is written.
    for (let i = mean.length - 1; i >= 0; i--) {
      const row = rows[i];
      const first = start + i + 1 - row.length;
      let sum = 0;
      for (let j = 0; j < row.length; j++) sum += row[j] * x[first + j];
      x[start + i] = mean[i] + sum;
    }
  }
}
