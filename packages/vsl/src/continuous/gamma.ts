/** The gamma and beta laws. */
import { normalQuantile } from '../normal-quantile.js';
import { REJECTED, type RejectionMethod } from '../rejection.js';

/**
 * Marsaglia and Tsang (2000): d·(1 + t)³ for a scaled normal t. Below shape 1, the variate of
 * shape + 1 times u^(1/shape).
 */
export function gamma(shape: number, shift: number, scale: number): RejectionMethod {
  const isSmall = shape < 1;
  const d = (isSmall ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  return {
    width: isSmall ? 3 : 2,
    trial(u, at) {
      const z = normalQuantile(u[at]);
      const t = c * z;
      if (t <= -1) return REJECTED;
      const square = z * z;
      const isAccepted =
        u[at + 1] < 1 - 0.0331 * square * square ||
        Math.log(u[at + 1]) < square / 2 + d * (3 * Math.log1p(t) - t * (3 + t * (3 + t)));
      if (!isAccepted) return REJECTED;
      const x = d * (1 + t) * (1 + t) * (1 + t);
      return shift + scale * (isSmall ? x * Math.exp(Math.log(u[at + 2]) / shape) : x);
    },
  };
}

/** Cheng (1978): the log-odds under a logistic hat. The lesser shape comes first, against cancellation. */
export function beta(p: number, q: number, shift: number, scale: number): RejectionMethod {
  const [lesser, greater, sum] = [Math.min(p, q), Math.max(p, q), p + q];
  const spread = lesser <= 1 ? 1 / lesser : Math.sqrt((sum - 2) / (2 * p * q - sum));
  const share = lesser / sum;
  const sign = p <= q ? -1 : 1;
  const logOdds = Math.log(lesser / greater);
  return {
    width: 2,
    trial(u, at) {
      const first = u[at];
      const v = spread * Math.log(first / (1 - first));
      // ln(1 − share + share·eᵛ), which must not overflow.
      const growth = v < 700 ? Math.log1p(share * Math.expm1(v)) : v + Math.log(share);
      if (lesser * v - sum * growth < Math.log(4 * first * (1 - first) * u[at + 1]))
        return REJECTED;
      return shift + scale / (1 + Math.exp(sign * (v + logOdds)));
    },
  };
}
