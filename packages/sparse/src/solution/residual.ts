/** Residuals, and the backward errors that they show. */
import { orderOf, type RowMatrix } from '../storage/pattern.js';
import { addProduct, largestMagnitude } from '../storage/row-matrix.js';

/** The leading 26 bits of x, whose products are exact (Veltkamp). */
function head(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

/** A sum of products that keeps the rounding error of every operation (Ogita, Rump and Oishi, 2005). */
class CompensatedSum {
  private sum = 0;
  private error = 0;

  add(x: number, y: number): void {
    const product = x * y;
    const xHead = head(x);
    const yHead = head(y);
    const lost =
      xHead * yHead -
      product +
      xHead * (y - yHead) +
      (x - xHead) * yHead +
      (x - xHead) * (y - yHead);
    const total = this.sum + product;
    const absorbed = total - this.sum;
    this.error += this.sum - (total - absorbed) + (product - absorbed) + lost;
    this.sum = total;
  }

  /** Gives the sum, and starts again. Near overflow the error cannot be formed, and is left out. */
  take(): number {
    const result = Number.isFinite(this.error) ? this.sum + this.error : this.sum;
    this.sum = 0;
    this.error = 0;
    return result;
  }
}

/** r ← b − A·x; if `isExtended`, as if in twice the precision. */
export function computeResidual(
  a: RowMatrix,
  x: Float64Array,
  b: Float64Array,
  r: Float64Array,
  isExtended: boolean,
): void {
  const { starts, indices, values } = a;
  const { parts } = a.precision;
  if (!isExtended) {
    r.set(b);
    addProduct(a, parts, -1, x, r);
    return;
  }
  const sum = new CompensatedSum();
  for (let i = 0; i < orderOf(a); i++) {
    for (let part = 0; part < parts; part++) {
      sum.add(b[i * parts + part], 1);
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const j = indices[k] * parts;
        sum.add(-values[k * parts], x[j + part]);
        if (parts === 2) sum.add(part ? -values[2 * k + 1] : values[2 * k + 1], x[j + 1 - part]);
      }
      r[i * parts + part] = sum.take();
    }
  }
}

export interface BackwardErrors {
  /** max |rᵢ| / (‖row i‖₁·‖x‖∞ + |bᵢ|), which bounds the normwise error. NaN if x is not finite. */
  readonly rowwise: number;
  /** The same with (|A|·|x|)ᵢ, except in rows where that is only rounding error (Arioli, Demmel and Duff, 1989). */
  readonly componentwise: number;
}

const NEGLIGIBLE = 2 ** -42;

const sizeAt = (x: Float64Array, i: number, parts: number): number =>
  parts === 1 ? Math.abs(x[i]) : Math.abs(x[2 * i]) + Math.abs(x[2 * i + 1]);

export function backwardErrors(
  a: RowMatrix,
  x: Float64Array,
  b: Float64Array,
  r: Float64Array,
): BackwardErrors {
  const { starts, indices, values } = a;
  const { parts } = a.precision;
  const largest = largestMagnitude(x);
  let rowwise = 0 * largest;
  let componentwise = rowwise;
  for (let i = 0; i + 1 < starts.length; i++) {
    const residual = sizeAt(r, i, parts);
    if (residual === 0) continue;
    let coarse = sizeAt(b, i, parts);
    let fine = coarse;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const size = sizeAt(values, k, parts);
      coarse += size * largest;
      fine += size * sizeAt(x, indices[k], parts);
    }
    // An infinite bound would hide any residual.
    coarse = Math.min(coarse, Number.MAX_VALUE);
    rowwise = Math.max(rowwise, residual / coarse);
    componentwise = Math.max(
      componentwise,
      residual / (fine > NEGLIGIBLE * coarse ? fine : coarse),
    );
  }
  return { rowwise, componentwise };
}
