// Loads one of Netlib's test executables as if it were a shared library.
import { readFileSync, writeFileSync } from 'node:fs';
import { scratchString, types } from './memory.js';
import { native } from './native.js';

const PT_LOAD = 1;
const PT_DYNAMIC = 2;
const DT_FLAGS_1 = 0x6ffffffb;
const DF_1_PIE = 0x08000000;
const LEA_RDI = Buffer.from([0x48, 0x8d, 0x3d]);

interface Segment {
  type: number;
  offset: number;
  address: number;
  size: number;
}

const word = (image: Buffer, offset: number): number => Number(image.readBigUInt64LE(offset));

function segmentsOf(image: Buffer): Segment[] {
  return Array.from({ length: image.readUInt16LE(56) }, (_, index) => {
    const header = word(image, 32) + index * image.readUInt16LE(54);
    const [offset, address, , , size] = [8, 16, 24, 32, 40].map((at) => word(image, header + at));
    return { type: image.readUInt32LE(header), offset, address, size };
  });
}

/** dlopen refuses a file that is flagged as an executable. */
function clearExecutableFlag(image: Buffer, { offset, size }: Segment): void {
  for (let entry = offset; entry < offset + size; entry += 16) {
    if (image.readUInt32LE(entry) !== DT_FLAGS_1) continue;
    image.writeUInt32LE(image.readUInt32LE(entry + 8) & ~DF_1_PIE, entry + 8);
  }
}

/** The programs are stripped, but their entry code loads the address of main into rdi. */
function mainOffset(image: Buffer): number {
  const instruction = image.indexOf(LEA_RDI, word(image, 24));
  return instruction + 7 + image.readInt32LE(instruction + 3);
}

/**
 * The address of INFOT, in which the program notes the argument it expects to be rejected.
 * Its xerbla sets LERR, three words further on, so one silent call of it gives the place away.
 */
function findExpectedError(start: number, size: number, nameLength: number): number {
  const xerbla = native.symbol('xerbla_');
  const data = types.integer.array(start).subarray(0, size / 4);
  const before = data.slice();
  native.call(xerbla, scratchString('\0'.repeat(32)), native.scratch, nameLength);
  const lerr = data.findIndex((value, index) => value === 1 && before[index] === 0);
  if (lerr < 0) throw new Error("cannot find the test program's error-exit state");
  data[lerr] = 0;
  return start + 4 * (lerr - 3);
}

export function loadProgram(
  path: string,
  copyPath: string,
  nameLength?: number,
): { main: number; infot: number } {
  const image = readFileSync(path);
  const segments = segmentsOf(image);
  clearExecutableFlag(image, segments.find(({ type }) => type === PT_DYNAMIC) as Segment);
  writeFileSync(copyPath, image);

  const base = native.load(copyPath);
  const data = segments.findLast(({ type }) => type === PT_LOAD) as Segment;
  return {
    main: base + mainOffset(image),
    infot: nameLength ? findExpectedError(base + data.address, data.size, nameLength) : 0,
  };
}
