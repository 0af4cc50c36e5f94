/** Chooses the method for each discrete law. The thresholds fix sequences, and never change. */
import { gamma } from '../continuous/gamma.js';
import { REJECTED, type RejectionMethod, type Trial } from '../rejection.js';
import { underFlatHat } from './flat-hat.js';
import {
  binomialLaw,
  hypergeometricLaw,
  MAX_COUNT,
  negativeBinomialLaw,
  poissonLaw,
} from './laws.js';
import { poissonBySearch, type Quantile, tableLookup } from './quantiles.js';
import { binomialHat, poissonHat, underTriangle } from './triangle-hat.js';

export type Sampler = Quantile | RejectionMethod;

const LEAST_PTPE_MEAN = 27;
const LEAST_BTPE_MEAN = 30;
const LEAST_H2PE_MODE = 40;
const LEAST_NBAR_MODE = 100;
/** The table of a negative binomial law has about 45/p entries. */
const LEAST_TABULATED_P = 0.01;

/** Samples total − k. */
function reflected(sampler: Sampler, total: number): Sampler {
  if (typeof sampler === 'function') return (u, position) => total - sampler(u, position);
  return { width: sampler.width, trial: (u, at) => total - sampler.trial(u, at) };
}

/** `values`, here and below, is how many will be drawn. It affects only the speed. */
export const poisson = (mean: number, values: number): Sampler =>
  mean < LEAST_PTPE_MEAN ? tableLookup(poissonLaw(mean)) : underTriangle(poissonHat(mean), values);

export function binomial(trials: number, p: number, values: number): Sampler {
  if (p > 0.5) return reflected(binomial(trials, 1 - p, values), trials);
  return trials * p < LEAST_BTPE_MEAN
    ? tableLookup(binomialLaw(trials, p))
    : underTriangle(binomialHat(trials, p), values);
}

export function hypergeometric(
  lot: number,
  sample: number,
  marked: number,
  values: number,
): Sampler {
  if (2 * marked > lot) return reflected(hypergeometric(lot, sample, lot - marked, values), sample);
  if (2 * sample > lot) return reflected(hypergeometric(lot, lot - sample, marked, values), marked);
  const law = hypergeometricLaw(lot, sample, marked);
  return law.mode < LEAST_H2PE_MODE ? tableLookup(law) : underFlatHat(law, 1.5, 0, values);
}

/** A Poisson count with a gamma mean. Trials go to the mean until it is found, then to the count. */
function gammaMixture(successes: number, p: number): RejectionMethod {
  const means = gamma(successes, 0, (1 - p) / p);
  let counts: Trial | null = null;
  return {
    width: means.width,
    trial(u, at) {
      if (counts) {
        const k = counts(u, at);
        if (!Number.isNaN(k)) counts = null;
        return k;
      }
      const mean = means.trial(u, at);
      if (mean < LEAST_PTPE_MEAN) counts = (next, i) => poissonBySearch(mean, next[i]);
      else if (mean < MAX_COUNT) counts = underTriangle(poissonHat(mean), 1).trial;
      return REJECTED;
    },
  };
}

export function negativeBinomial(successes: number, p: number, values: number): Sampler {
  const law = negativeBinomialLaw(successes, p);
  if (((successes - 1) * (1 - p)) / p >= LEAST_NBAR_MODE)
    return underFlatHat(law, 0.5, 1.25, values);
  return p >= LEAST_TABULATED_P ? tableLookup(law) : gammaMixture(successes, p);
}
