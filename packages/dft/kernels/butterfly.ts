/** Small forward transforms as expressions on complex numbers with split parts. */
import { type Element, type Field, fma, fnma, range, type Value } from '@mathkern/kernelgen';

/** a − i·b and a + i·b. */
export function quarterTurns([aRe, aIm]: Element, [bRe, bIm]: Element): [Element, Element] {
  return [
    [aRe.add(bIm), aIm.sub(bRe)],
    [aRe.sub(bIm), aIm.add(bRe)],
  ];
}

/** Σ weights[j]·terms[j], added to `start` if there is one. */
function weighted(weights: number[], terms: Element[], start?: Element): Element {
  return range(2).map(
    (part) =>
      terms.reduce<Value | undefined>(
        (sum, term, j) => (sum ? fma(term[part], weights[j], sum) : term[part].mul(weights[j])),
        start?.[part],
      ) as Value,
  );
}

/** Sums of x[j] and x[n − j] meet only cosines, and their differences only sines. */
function oddTransform(field: Field, x: Element[]): Element[] {
  const n = x.length;
  const pairs = range((n - 1) / 2).map((j) => j + 1);
  const sums = pairs.map((j) => field.add(x[j], x[n - j]));
  const differences = pairs.map((j) => field.sub(x[j], x[n - j]));
  const y = [sums.reduce((total, sum) => field.add(total, sum), x[0])];
  for (const k of pairs) {
    // The angle is taken in (−π, π), where it is rounded least.
    const angles = pairs.map(
      (j) => (2 * Math.PI * (((j * k + pairs.length) % n) - pairs.length)) / n,
    );
    const cosines = angles.map((angle) => (n === 3 ? -0.5 : Math.cos(angle)));
    [y[k], y[n - k]] = quarterTurns(
      weighted(cosines, sums, x[0]),
      weighted(angles.map(Math.sin), differences),
    );
  }
  return y;
}

/** even ± w·odd, for w = exp(−2πi·eighths/8). */
function join(field: Field, even: Element, odd: Element, eighths: number): [Element, Element] {
  if (eighths === 0) return [field.add(even, odd), field.sub(even, odd)];
  if (eighths === 2) return quarterTurns(even, odd);
  const [sum, difference] = [odd[0].add(odd[1]), odd[1].sub(odd[0])];
  const [plus, minus] = [fma, fnma].map(
    (op) => (term: Value, part: number) => op(term, Math.SQRT1_2, even[part]),
  );
  return eighths === 1
    ? [
        [plus(sum, 0), plus(difference, 1)],
        [minus(sum, 0), minus(difference, 1)],
      ]
    : [
        [plus(difference, 0), minus(sum, 1)],
        [minus(difference, 0), plus(sum, 1)],
      ];
}

/** y[k] = Σ x[j]·exp(−2πi·jk/n), for n odd, 2, 4 or 8. */
export function butterfly(field: Field, x: Element[]): Element[] {
  const n = x.length;
  if (n === 1) return x;
  if (n % 2 === 1) return oddTransform(field, x);
  const [even, odd] = range(2).map((parity) =>
    butterfly(
      field,
      x.filter((_, j) => j % 2 === parity),
    ),
  );
  const joined = even.map((value, k) => join(field, value, odd[k], (8 * k) / n));
  return [...joined.map(([low]) => low), ...joined.map(([, high]) => high)];
}
