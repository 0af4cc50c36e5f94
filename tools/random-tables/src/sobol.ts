/** Sobol's primitive polynomials and starting numbers, from the second dimension on. */
import { readFileSync } from 'node:fs';
import koffi from 'koffi';

export interface Dimension {
  /** With its leading and constant terms. */
  polynomial: number;
  /** m(1)…m(degree). */
  initial: number[];
}

const degreeOf = (polynomial: number): number => 31 - Math.clz32(polynomial);

/** The polynomial of least degree whose recurrence gives m. */
function recurrenceOf(m: number[]): Dimension {
  for (let polynomial = 3; 2 * degreeOf(polynomial) < m.length; polynomial += 2) {
    const degree = degreeOf(polynomial);
    const follows = (value: number, k: number): boolean => {
      let next = m[k - degree];
      for (let i = 1; i <= degree; i++) if ((polynomial >> (degree - i)) & 1) next ^= m[k - i] << i;
      return next === value;
    };
    if (m.every((value, k) => k < degree || follows(value, k)))
      return { polynomial, initial: m.slice(0, degree) };
  }
  throw new Error(`no recurrence gives ${m}`);
}

/** Recovered from the points that GSL puts out: point 2ᵏ − 1 is m(k)/2ᵏ. */
export function bratleyFox(): Dimension[] {
  const [dimensions, bits] = [40, 18];
  const gsl = koffi.load('libgsl.so');
  const type = koffi.decode(gsl.symbol('gsl_qrng_sobol', 'void *'), 'void *');
  const sequence = gsl.func('void *gsl_qrng_alloc(void *, unsigned int)')(type, dimensions);
  const next = gsl.func('int gsl_qrng_get(void *, double *)');
  const point = new Float64Array(dimensions);
  const m = Array.from(point, (): number[] => []);
  for (let index = 1; index < 2 ** bits; index++) {
    next(sequence, point);
    if ((index & (index + 1)) === 0)
      for (const [d, x] of point.entries()) m[d].push(x * (index + 1));
  }
  return m.slice(1).map(recurrenceOf);
}

/** The part of Joe and Kuo's new-joe-kuo-6.21201 that Boost.Random carries. */
export function joeKuo(): Dimension[] {
  const header = readFileSync('/usr/include/boost/random/detail/sobol_table.hpp', 'utf8');
  const array = (name: string): number[] => {
    const body = header.match(new RegExp(`${name}\\[[^\\]]*\\] = \\{([^}]*)\\}`))?.[1];
    if (!body) throw new Error(`Boost's header has no ${name}`);
    return (body.replace(/\/\/.*/g, '').match(/\d+/g) ?? []).map(Number);
  };
  const [polynomials, initial] = [array('sobol_a'), array('sobol_minit')];
  const width = initial.length / polynomials.length;
  return polynomials.map((polynomial, d) => ({
    polynomial,
    initial: initial.slice(d * width, d * width + degreeOf(polynomial)),
  }));
}

/** A number of base 32 for each dimension. From the low end: 16 bits of polynomial, then k − 1 bits of each ⌊m(k)/2⌋. */
export function encodeSobol(dimensions: Dimension[]): string {
  const encode = ({ polynomial, initial }: Dimension): string => {
    const packed = initial.reduceRight((high, m, k) => (high << BigInt(k)) | BigInt(m >> 1), 0n);
    return ((packed << 16n) | BigInt(polynomial)).toString(32);
  };
  return dimensions.map(encode).join(' ');
}
