/** The gzip container (RFC 1952). */
import { ArgumentError, describe } from '../errors.js';
import { BitReader, damaged, inflate, Output } from './inflate.js';

/** 500 MiB: about the longest string that JavaScript engines can make. */
const UNPACKED_LIMIT = 500 * 2 ** 20;

const Flag = { headerSum: 2, extra: 4, name: 8, comment: 16 } as const;

export const isGzipped = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[i]) & 0xff];
  return ~crc;
}

function skipHeader(input: BitReader): void {
  if (input.read(16) !== 0x8b1f || input.read(8) !== 8) damaged('a header is not that of gzip');
  const flags = input.read(8);
  input.skip(8 * 6);
  if (flags & Flag.extra) input.skip(8 * input.read(16));
  for (const text of [Flag.name, Flag.comment]) if (flags & text) while (input.read(8) !== 0);
  if (flags & Flag.headerSum) input.skip(16);
}

/**
 * Unpacks gzip data, synchronously, and verifies its checksum.
 *
 * @param limit the most bytes to unpack; by default 500 MiB
 * @throws FormatError if the data is damaged, and MemoryLimitError past the limit.
 */
export function gunzip(bytes: Uint8Array, limit: number = UNPACKED_LIMIT): Uint8Array {
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1)
    throw new ArgumentError('gunzip', 'bytes', `must be a Uint8Array, but is ${describe(bytes)}`);
  if (!Number.isInteger(limit) || limit < 0)
    throw new ArgumentError(
      'gunzip',
      'limit',
      `must be a number of bytes, but is ${describe(limit)}`,
    );
  const [input, out] = [new BitReader(bytes), new Output(limit)];
  const readWord = (): number => input.read(16) | (input.read(16) << 16);
  // A file may have several members, and zeros after the last.
  do {
    const start = out.length;
    skipHeader(input);
    inflate(input, out);
    const member = out.bytes.subarray(start, out.length);
    if (readWord() !== crc32(member) || readWord() !== (member.length | 0))
      damaged('its checksum is wrong');
  } while (input.rest.some((byte) => byte !== 0));
  return out.bytes.subarray(0, out.length);
}
