/** Real numbers of high precision, from MPFR. */
import koffi from 'koffi';

const BITS = 160;
const STRUCT_BYTES = 32;
const NEAREST = 0;

const library = koffi.load('libmpfr.so.6');
const initialize = library.func('void mpfr_init2(void *, long)');
const setDouble = library.func('int mpfr_set_d(void *, double, int)');
const getDouble = library.func('double mpfr_get_d(void *, int)');
const operations = new Map<string, (...args: unknown[]) => number>();

const pool: unknown[] = [];
let used = 0;

function allocate(): unknown {
  if (used === pool.length) {
    pool.push(koffi.alloc('uint8_t', STRUCT_BYTES));
    initialize(pool[used], BITS);
  }
  return pool[used++];
}

/** Frees the reals that `body` makes. */
export function withReals<R>(body: () => R): R {
  const before = used;
  try {
    return body();
  } finally {
    used = before;
  }
}

/** The function `mpfr_name`, such as `sin` or `pow`, of the operands. */
export function mpfr(name: string, ...operands: (Real | number)[]): Real {
  let operation = operations.get(name);
  if (!operation) {
    const pointers = Array(operands.length + 1).fill('void *');
    operation = library.func(`mpfr_${name}`, 'int', [...pointers, 'int']);
    operations.set(name, operation);
  }
  const result = allocate();
  operation(result, ...operands.map((operand) => real(operand).handle), NEAREST);
  return new Real(result);
}

export function real(x: Real | number): Real {
  if (typeof x !== 'number') return x;
  const handle = allocate();
  setDouble(handle, x, NEAREST);
  return new Real(handle);
}

export class Real {
  constructor(readonly handle: unknown) {}

  add(other: Real | number): Real {
    return mpfr('add', this, other);
  }
  sub(other: Real | number): Real {
    return mpfr('sub', this, other);
  }
  mul(other: Real | number): Real {
    return mpfr('mul', this, other);
  }
  div(other: Real | number): Real {
    return mpfr('div', this, other);
  }
  toNumber(): number {
    return getDouble(this.handle, NEAREST);
  }
}

/** The x ≥ 0 with erf x = `a` and erfc x = `complement`, by Newton's method on the smaller one. */
export function inverseErf(a: Real, complement: Real): Real {
  const isCentral = a.toNumber() < 0.5;
  const logComplement = mpfr('log', complement);
  const halfRootPi = mpfr('sqrt', mpfr('const_pi')).div(2);
  let x = isCentral ? a.mul(halfRootPi) : mpfr('sqrt', logComplement.mul(-1)).sub(0.35);
  for (let iteration = 0; iteration < 30; iteration++) {
    const value = mpfr(isCentral ? 'erf' : 'erfc', x);
    const shortfall = isCentral ? a.sub(value) : mpfr('log', value).sub(logComplement).mul(value);
    const step = shortfall.mul(mpfr('exp', x.mul(x))).mul(halfRootPi);
    x = x.add(step);
    if (!(Math.abs(step.div(x).toNumber()) > 2 ** -42)) return x;
  }
  throw new Error(`no convergence to erfinv(${a.toNumber()})`);
}
