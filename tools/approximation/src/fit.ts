/** Writes the coefficients and constants of vml's kernels. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fitTerms, leastError, type Samples, type Term } from './minimax.js';
import { type Grade, type Piecewise, piecewiseOf, type Series, seriesOf } from './targets.js';

const OUTPUT = fileURLToPath(
  new URL('../../../packages/vml/kernels/shared/coefficients.ts', import.meta.url),
);
const MAX_DEGREE = 20;
const FRACTION_BITS = 1248n;

const powers = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
const roundingOf = ({ digits }: Grade) => (digits === 24 ? Math.fround : Number);
const powerOfTwoNear = (x: number): number =>
  Math.sign(x) * 2 ** Math.round(Math.log2(Math.abs(x)));

function leastDegree(samples: Samples, tolerance: number, lowest = 0, atLeast = 1): number {
  for (let degree = atLeast; degree <= MAX_DEGREE; degree++) {
    if (leastError(samples, powers(lowest, degree)) <= tolerance) return degree;
  }
  throw new Error(`degree ${MAX_DEGREE} does not reach ${tolerance}`);
}

function fitSeries({ samples, tolerance, wide = 0 }: Series, grade: Grade): number[] {
  const stored = powers(0, leastDegree(samples, tolerance)).flatMap((power) =>
    power < wide ? [power, power] : [power],
  );
  return fitTerms(
    samples,
    stored.map((power) => ({ power, round: roundingOf(grade) })),
  );
}

function fitPieces({ pieces, tolerance }: Piecewise, grade: Grade): number[][] {
  const round = roundingOf(grade);
  // A piece that starts at its centre starts at a root, where a relative error allows no constant.
  const lowest = (samples: Samples): number => (samples[0].x > 0 ? 1 : 0);
  const degree = pieces.reduce(
    (most, samples) => leastDegree(samples, tolerance, lowest(samples), most),
    1,
  );
  const terms: Term[] = powers(0, degree).map((power) => ({ power, round }));
  if (grade.isHigh) terms.splice(1, 0, { power: 0, round }, { power: 1, round: powerOfTwoNear });
  return pieces.map((samples) => {
    const fitted = fitTerms(
      samples,
      terms.filter(({ power }) => power >= lowest(samples)),
    );
    return [...Array(terms.length - fitted.length).fill(0), ...fitted];
  });
}

function fitGrade(grade: Grade): string {
  const show = (x: number): number => (grade.digits === 24 ? Number(x.toPrecision(9)) : x);
  const entries = [
    ...Object.entries(seriesOf(grade)).map(
      ([name, series]) => [name, fitSeries(series, grade).map(show)] as const,
    ),
    ...Object.entries(piecewiseOf(grade)).map(
      ([name, f]) => [name, fitPieces(f, grade).map((row) => row.map(show))] as const,
    ),
  ];
  console.log(grade, entries.map(([name, fit]) => `${name} ${fit.flat().length}`).join(', '));
  return `{\n${entries.map(([name, fit]) => `${name}: ${JSON.stringify(fit)},`).join('\n')}\n}`;
}

/** atan(1/n) for `sign` −1 and atanh(1/n) for 1, in units of 1/`one`. */
function inverseTangent(n: bigint, sign: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, power = one / n; power !== 0n; k += 2n, power = (sign * power) / (n * n))
    sum += power / k;
  return sum;
}

function constants(): string {
  const guard = 64n;
  const one = 1n << (FRACTION_BITS + guard);
  const halfPi = 8n * inverseTangent(5n, -1n, one) - 2n * inverseTangent(239n, -1n, one);
  const ln2 = 2n * inverseTangent(3n, 1n, one);
  const ln10 = 3n * ln2 + 2n * inverseTangent(9n, 1n, one);
  const print = (name: string, value: bigint, bits: bigint): string =>
    `export const ${name} = { fractionBits: ${bits}, digits: 0x${(value >> (FRACTION_BITS + guard - bits)).toString(16)}n };\n`;
  return [
    print('HALF_PI', halfPi, 160n),
    print('LN_2', ln2, 160n),
    print('LOG10_E', (one * one) / ln10, 160n),
    print('TWO_OVER_PI', (one * one) / halfPi, FRACTION_BITS),
  ].join('');
}

const precisions = (
  [
    ['f32', 24],
    ['f64', 53],
  ] as const
).map(
  ([name, digits]) =>
    `${name}: {\nhigh: ${fitGrade({ digits, isHigh: true })},\nlow: ${fitGrade({ digits, isHigh: false })},\n},\n`,
);
writeFileSync(
  OUTPUT,
  `// Written by "pnpm --filter @mathkern/approximation fit", whose targets.ts defines each polynomial.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: these are fitted numbers

${constants()}
/** From the constant term up. */
export const COEFFICIENTS = {\n${precisions.join('')}};\n`,
);
execFileSync('biome', ['format', '--write', OUTPUT]);
