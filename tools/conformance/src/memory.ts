// Reads and writes the test program's memory through a few large, overlapping windows.
import { native } from './native.js';

/** Windows start SPAN apart and are twice as long, so SPAN bytes follow any address. */
const SPAN = 2 ** 27;
/** An ArrayBuffer cannot start at address 0. */
const ORIGIN = 4096;
const windows = new Map<number, DataView<ArrayBuffer>>();

function windowAt(address: number): DataView<ArrayBuffer> {
  const start = address - offsetOf(address);
  const index = Math.floor(start / SPAN);
  const window = windows.get(index) ?? new DataView(native.view(start, 2 * SPAN));
  windows.set(index, window);
  return window;
}

const offsetOf = (address: number): number => (address - ORIGIN) & (SPAN - 1);

type NumericArray = Uint8Array | Int32Array | Float32Array | Float64Array;

/** How a Fortran type looks from JavaScript. */
export interface FortranType<T> {
  bytes: number;
  accepts(value: unknown): boolean;
  read(address: number): T;
  write(address: number, value: T): void;
  array(address: number): NumericArray;
}

type Complex = { re: number; im: number };

function numeric(
  name: 'Uint8' | 'Int32' | 'Float32' | 'Float64',
  bytes: number,
  ArrayType: new (buffer: ArrayBuffer, offset: number, length: number) => NumericArray,
): FortranType<number> {
  const get: DataView['getInt32'] = DataView.prototype[`get${name}`];
  const set: DataView['setInt32'] = DataView.prototype[`set${name}`];
  return {
    bytes,
    accepts: (value) => typeof value === 'number',
    read: (address) => get.call(windowAt(address), offsetOf(address), true),
    write: (address, value) => set.call(windowAt(address), offsetOf(address), value, true),
    array: (address) => new ArrayType(windowAt(address).buffer, offsetOf(address), SPAN / bytes),
  };
}

function complexOf(part: FortranType<number>): FortranType<Complex> {
  return {
    bytes: 2 * part.bytes,
    accepts: (value) => part.accepts((value as Complex)?.re) && part.accepts((value as Complex).im),
    read: (address) => ({ re: part.read(address), im: part.read(address + part.bytes) }),
    write(address, { re, im }) {
      part.write(address, re);
      part.write(address + part.bytes, im);
    },
    array: part.array,
  };
}

const byte = numeric('Uint8', 1, Uint8Array);
const integer = { ...numeric('Int32', 4, Int32Array), accepts: Number.isInteger };
const real = numeric('Float32', 4, Float32Array);
const double = numeric('Float64', 8, Float64Array);

export const types = {
  byte,
  integer,
  real,
  double,
  complex: complexOf(real),
  complex16: complexOf(double),
  logical: {
    ...integer,
    accepts: (value) => typeof value === 'boolean',
    read: (address) => integer.read(address) !== 0,
    write: (address, value) => integer.write(address, Number(value)),
  } satisfies FortranType<boolean>,
  character: {
    ...byte,
    accepts: (value) => typeof value === 'string' && value.length === 1,
    read: (address) => String.fromCharCode(byte.read(address)),
    write: (address, value) => byte.write(address, value.charCodeAt(0)),
  } satisfies FortranType<string>,
};

export type TypeName = keyof typeof types;

export const readPointer = (address: number): number =>
  (integer.read(address) >>> 0) + integer.read(address + 4) * 2 ** 32;

/** Puts a NUL-terminated string in the scratch area, after room for scalars. */
export function scratchString(text: string): number {
  const address = native.scratch + 64;
  byte.array(address).set(Buffer.from(`${text}\0`, 'latin1'));
  return address;
}
