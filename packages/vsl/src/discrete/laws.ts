/** Unimodal laws on 0, 1, 2, …, as the samplers need them. */

export const MAX_COUNT = 2 ** 31 - 1;

export interface Law {
  readonly mode: number;
  readonly deviation: number;
  /** The greatest value. */
  readonly last: number;
  /** P(k + 1)/P(k). */
  ratio(k: number): number;
  /** ln P(k), up to a constant. */
  logMass(k: number): number;
}

/**
 * ln(μˣ·e^(−μ)/x!) + ½ ln 2π for real x ≥ 0, by Stirling's series about the saddle point, where
 * no large terms cancel. The other laws are products and quotients of such terms.
 */
function logPoisson(value: number, mean: number): number {
  let x = value;
  let factor = 1;
  while (x < 16) factor *= ++x / mean;
  const w = 1 / (x * x);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w / 1680))) / x;
  const logRatio = 2 * x < mean ? Math.log(x / mean) : Math.log1p((x - mean) / mean);
  return Math.log(factor / Math.sqrt(x)) - series - (x * logRatio - (x - mean));
}

export const poissonLaw = (mean: number): Law => ({
  mode: Math.floor(mean),
  deviation: Math.sqrt(mean),
  last: MAX_COUNT,
  ratio: (k) => mean / (k + 1),
  logMass: (k) => logPoisson(k, mean),
});

export const binomialLaw = (trials: number, p: number): Law => ({
  mode: Math.floor((trials + 1) * p),
  deviation: Math.sqrt(trials * p * (1 - p)),
  last: trials,
  ratio: (k) => ((trials - k) * p) / ((k + 1) * (1 - p)),
  logMass: (k) => logPoisson(k, trials * p) + logPoisson(trials - k, trials * (1 - p)),
});

/** Neither the sample nor the marked are more than half of the lot. */
export function hypergeometricLaw(lot: number, sample: number, marked: number): Law {
  const unmarked = lot - marked;
  const p = sample / lot;
  const [ofMarked, ofUnmarked] = [binomialLaw(marked, p), binomialLaw(unmarked, p)];
  return {
    mode: Math.floor(((sample + 1) * (marked + 1)) / (lot + 2)),
    deviation: Math.sqrt((p * (1 - p) * marked * unmarked) / (lot - 1)),
    last: Math.min(sample, marked),
    ratio: (k) => ((marked - k) * (sample - k)) / ((k + 1) * (unmarked - sample + k + 1)),
    logMass: (k) => ofMarked.logMass(k) + ofUnmarked.logMass(sample - k),
  };
}

/** Its `logMass` needs more than one success. */
export function negativeBinomialLaw(successes: number, p: number): Law {
  const trials = (successes - 1) / p;
  return {
    mode: Math.max(0, Math.floor(trials * (1 - p))),
    deviation: Math.sqrt(successes * (1 - p)) / p,
    last: MAX_COUNT,
    ratio: (k) => ((successes + k) * (1 - p)) / (k + 1),
    logMass: (k) => logPoisson(k, trials * (1 - p)) - logPoisson(successes - 1 + k, trials),
  };
}

/** A cache pays from so many values on. */
const LEAST_CACHED = 256;
const CACHE_SIZE = 4096;

/** k ↦ P(k)/P(mode), and 0 outside the law's range. For many `values`, it remembers those near the mode. */
export function heightOf({ mode, last, logMass }: Law, values: number): (k: number) => number {
  const peak = logMass(mode);
  const height = (k: number): number => (k < 0 || k > last ? 0 : Math.exp(logMass(k) - peak));
  if (values < LEAST_CACHED) return height;
  const cache = new Float64Array(CACHE_SIZE);
  return (k) => {
    const slot = k - mode + CACHE_SIZE / 2;
    if (slot < 0 || slot >= CACHE_SIZE) return height(k);
    cache[slot] ||= height(k);
    return cache[slot];
  };
}
