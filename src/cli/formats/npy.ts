/** NumPy's .npy files: a signature, a header that is a Python dictionary, and the raw elements. */
import { describe, MAX_VALUES } from '@mathkern/core/internal';
import type { ArrayMatrix } from '@mathkern/core/io';
import { arrayMatrix } from '../matrices.js';

const SIGNATURE = '\x93NUMPY';
const LONGEST_HEADER = 65535;
const ALIGNMENT = 64;

type Getter = (data: DataView, at: number, isLittle: boolean) => number;

function halfPrecision(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/** By kind and width in bytes. */
const GETTERS: Record<string, Getter> = {
  b1: (data, at) => (data.getUint8(at) ? 1 : 0),
  i1: (data, at) => data.getInt8(at),
  i2: (data, at, isLittle) => data.getInt16(at, isLittle),
  i4: (data, at, isLittle) => data.getInt32(at, isLittle),
  i8: (data, at, isLittle) => Number(data.getBigInt64(at, isLittle)),
  u1: (data, at) => data.getUint8(at),
  u2: (data, at, isLittle) => data.getUint16(at, isLittle),
  u4: (data, at, isLittle) => data.getUint32(at, isLittle),
  u8: (data, at, isLittle) => Number(data.getBigUint64(at, isLittle)),
  f2: (data, at, isLittle) => halfPrecision(data.getUint16(at, isLittle)),
  f4: (data, at, isLittle) => data.getFloat32(at, isLittle),
  f8: (data, at, isLittle) => data.getFloat64(at, isLittle),
};

const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

export const isNpy = (bytes: Uint8Array): boolean =>
  latin1(bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;

function splitHeader(bytes: Uint8Array): [header: string, data: DataView] {
  const whole = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const cut = new Error('the .npy file ends within its header');
  if (bytes.length < 12) throw cut;
  const version = bytes[SIGNATURE.length];
  if (version < 1 || version > 3) throw new Error(`.npy version ${version} is not known`);
  const [start, length] =
    version === 1 ? [10, whole.getUint16(8, true)] : [12, whole.getUint32(8, true)];
  if (length > LONGEST_HEADER)
    throw new Error(`the .npy header has ${length} bytes, but the limit is ${LONGEST_HEADER}`);
  const end = start + length;
  if (end > bytes.length) throw cut;
  const data = new DataView(bytes.buffer, bytes.byteOffset + end, bytes.length - end);
  return [latin1(bytes.subarray(start, end)), data];
}

function parseHeader(header: string) {
  const entry = (key: string, value: RegExp): string => {
    const match = new RegExp(`['"]${key}['"]\\s*:\\s*${value.source}`).exec(header);
    if (!match) throw new Error(`the .npy header has no valid '${key}'`);
    return match[1];
  };
  const type = entry('descr', /['"]?([^'",]*)/);
  const isByColumns = entry('fortran_order', /(True|False)\b/) === 'True';
  // Python 2 wrote an L after each length.
  const lengths = entry('shape', /\(((?:\s*\d+L?\s*,)*(?:\s*\d+L?)?)\s*\)/);
  const shape = (lengths.match(/\d+/g) ?? []).map(Number);
  if (shape.length < 1 || shape.length > 2)
    throw new Error(`the array must have 1 or 2 dimensions, but has ${shape.length}`);
  return { type, isByColumns, rows: shape[0], cols: shape[1] ?? 1 };
}

/** A 1-D array is a column. Every element type becomes double precision. */
export function readNpy(bytes: Uint8Array): ArrayMatrix {
  const [header, data] = splitHeader(bytes);
  const { type, isByColumns, rows, cols } = parseHeader(header);
  const [, order, kind, size] = /^([<>|=]?)([a-z])(\d+)$/.exec(type) ?? [];
  const parts = kind === 'c' ? 2 : 1;
  const width = Number(size) / parts;
  const get = GETTERS[`${kind === 'c' ? 'f' : kind}${width}`];
  if (!get) {
    const found = type.startsWith('[') ? 'records' : describe(type);
    throw new Error(`the elements must be numbers of at most double precision, but are ${found}`);
  }
  const count = rows * cols * parts;
  if (Math.max(count, rows, cols) > MAX_VALUES)
    throw new Error(`a ${rows} x ${cols} array is past the limit of ${MAX_VALUES} numbers`);
  if (count * width !== data.byteLength) {
    throw new Error(
      `a ${rows} x ${cols} array of ${type} takes ${count * width} bytes, but the file has ${data.byteLength}`,
    );
  }
  const values = new Float64Array(count);
  for (let k = 0; k < rows * cols; k++) {
    const place = isByColumns ? k : Math.floor(k / cols) + (k % cols) * rows;
    for (let part = 0; part < parts; part++)
      values[place * parts + part] = get(data, (k * parts + part) * width, order !== '>');
  }
  return arrayMatrix(rows, cols, values, parts === 2);
}

/** A single column becomes a 1-D array. */
export function writeNpy({ rows, cols, field, values }: ArrayMatrix): Uint8Array {
  const type = field === 'complex' ? '<c16' : '<f8';
  const shape = cols === 1 ? `${rows},` : `${rows}, ${cols}`;
  const text = `${SIGNATURE}\x01\0\0\0{'descr': '${type}', 'fortran_order': True, 'shape': (${shape}), }`;
  const start = ALIGNMENT * Math.ceil((text.length + 1) / ALIGNMENT);
  const bytes = Buffer.alloc(start + 8 * values.length);
  bytes.write(`${text.padEnd(start - 1)}\n`, 'latin1');
  bytes.writeUInt16LE(start - 10, 8);
  for (let at = 0; at < values.length; at++) bytes.writeDoubleLE(values[at], start + 8 * at);
  return bytes;
}
