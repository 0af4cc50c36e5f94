import { constants, gzipSync } from 'node:zlib';
import { MemoryLimitError } from '@mathkern/core';
import { FormatError, gunzip, readMatrixMarket } from '@mathkern/core/io';
import { Random } from '@mathkern/testing';
import { expect, test } from 'vitest';

const random = new Random(1);
const noise = Buffer.from(Array.from({ length: 70_000 }, () => random.integer(0, 255)));
const text = Buffer.from(
  Array.from({ length: 9000 }, (_, i) => `${i} ${random.signed()}`).join('\n'),
);
const echoes = Buffer.concat([
  noise.subarray(0, 30_000),
  noise.subarray(0, 30_000),
  Buffer.alloc(999),
]);

test('stored, fixed and dynamic blocks unpack to what was packed', () => {
  for (const data of [Buffer.alloc(0), Buffer.from('a'), noise, text, echoes]) {
    for (const options of [
      { level: 0 },
      { level: 1 },
      { level: 9 },
      { strategy: constants.Z_FIXED },
    ])
      expect(data.equals(gunzip(gzipSync(data, options)))).toBe(true);
  }
});

test('members are joined; a file name and trailing zeros are skipped', () => {
  const plain = gzipSync('one ');
  const named = Buffer.concat([plain.subarray(0, 10), Buffer.from('a.txt\0'), plain.subarray(10)]);
  named[3] = 8;
  const bytes = gunzip(Buffer.concat([named, gzipSync('two'), Buffer.alloc(5)]));
  expect(Buffer.from(bytes).toString()).toBe('one two');
});

test('cut or altered data is refused', () => {
  const packed = gzipSync(text.subarray(0, 600));
  for (let at = 10; at < packed.length; at++) {
    expect(() => gunzip(packed.subarray(0, at))).toThrow(FormatError);
    expect(() => gunzip(packed.map((byte, i) => (i === at ? ~byte : byte)))).toThrow(FormatError);
  }
});

test('output past the limit is refused', () => {
  const packed = gzipSync(Buffer.alloc(100_000));
  expect(gunzip(packed, 100_000).length).toBe(100_000);
  expect(() => gunzip(packed, 99_999)).toThrow(MemoryLimitError);
});

test('readMatrixMarket takes gzipped bytes', () => {
  const packed = gzipSync('%%MatrixMarket matrix array real general\n2 1\n3\n4\n');
  expect([...readMatrixMarket(packed).values]).toEqual([3, 4]);
});
