/** The DEFLATE format (RFC 1951): literals and copies of earlier output, in Huffman codes. */
import { FormatError, MemoryLimitError } from '../errors.js';

const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

export function damaged(problem: string): never {
  throw new FormatError(1, `the gzip data is damaged: ${problem}`);
}

/** For each value of the next bits, 16·symbol + the length of its code, or 0 if no code fits. */
function decodingTable(lengths: Uint8Array): Uint16Array {
  const longest = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << longest);
  for (let length = 1, code = 0; length <= longest; length++, code *= 2) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] !== length) continue;
      if (code >> length) damaged('a Huffman code has too many words');
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (let at = reversed; at < table.length; at += 1 << length)
        table[at] = 16 * symbol + length;
      code++;
    }
  }
  return table;
}

/** Bits from the least significant on. */
export class BitReader {
  private at = 0;
  private bit = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The bytes not yet begun. */
  get rest(): Uint8Array {
    return this.bytes.subarray(this.at + (this.bit > 0 ? 1 : 0));
  }

  /** Up to 16 bits. */
  read(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.skip(count);
    return value;
  }

  symbol(table: Uint16Array): number {
    const entry = table[this.peek() & (table.length - 1)];
    if (entry === 0) damaged('a code has no meaning');
    this.skip(entry & 15);
    return entry >> 4;
  }

  skip(count: number): void {
    this.at += (this.bit + count) >> 3;
    this.bit = (this.bit + count) & 7;
    if (this.at + (this.bit > 0 ? 1 : 0) > this.bytes.length) damaged('it ends too early');
  }

  alignToByte(): void {
    this.skip(-this.bit & 7);
  }

  private peek(): number {
    const { bytes, at } = this;
    return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> this.bit;
  }
}

/** Bytes that grow up to a limit. */
export class Output {
  bytes = new Uint8Array(0);
  length = 0;

  constructor(private readonly limit: number) {}

  push(byte: number): void {
    if (this.length === this.bytes.length) this.grow();
    this.bytes[this.length++] = byte;
  }

  private grow(): void {
    if (this.length >= this.limit)
      throw new MemoryLimitError(`the gzip data unpacks to more than ${this.limit} bytes`);
    const larger = new Uint8Array(Math.min(this.limit, 2 * this.length + 2 ** 16));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

type Codes = [literals: Uint16Array, distances: Uint16Array];

const fixedCodes = (): Codes => [
  decodingTable(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
  decodingTable(new Uint8Array(32).fill(5)),
];

function readCodes(input: BitReader): Codes {
  const literals = 257 + input.read(5);
  const lengths = new Uint8Array(literals + 1 + input.read(5));
  const outer = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, 4 + input.read(4))) outer[symbol] = input.read(3);
  const table = decodingTable(outer);
  for (let at = 0; at < lengths.length; ) {
    const symbol = input.symbol(table);
    if (symbol < 16) {
      lengths[at++] = symbol;
      continue;
    }
    const run = symbol === 18 ? 11 + input.read(7) : 3 + input.read(symbol - 14);
    if (at + run > lengths.length || (symbol === 16 && at === 0))
      damaged('a run of code lengths does not fit');
    lengths.fill(symbol === 16 ? lengths[at - 1] : 0, at, at + run);
    at += run;
  }
  return [decodingTable(lengths.subarray(0, literals)), decodingTable(lengths.subarray(literals))];
}

/** Lengths and distances are tiny floats: the code holds the exponent and `bits` leading bits. */
function readMagnitude(input: BitReader, code: number, bits: number): number {
  const extra = (code >> bits) - 1;
  if (extra <= 0) return code;
  return (((1 << bits) | (code & ((1 << bits) - 1))) << extra) + input.read(extra);
}

function inflateBlock(
  input: BitReader,
  [literals, distances]: Codes,
  out: Output,
  start: number,
): void {
  for (
    let symbol = input.symbol(literals);
    symbol !== END_OF_BLOCK;
    symbol = input.symbol(literals)
  ) {
    if (symbol < END_OF_BLOCK) {
      out.push(symbol);
      continue;
    }
    const length = symbol === 285 ? 258 : 3 + readMagnitude(input, symbol - 257, 2);
    const code = input.symbol(distances);
    const distance = 1 + readMagnitude(input, code, 1);
    if (symbol > 285 || code > 29 || distance > out.length - start)
      damaged('a copy is out of range');
    for (let i = 0; i < length; i++) out.push(out.bytes[out.length - distance]);
  }
}

/** Appends one stream to `out`, and leaves `input` at the byte after it. */
export function inflate(input: BitReader, out: Output): void {
  const start = out.length;
  let fixed: Codes | undefined;
  for (let isLast = false; !isLast; ) {
    isLast = input.read(1) === 1;
    const kind = input.read(2);
    if (kind === 3) damaged('a block is of no known kind');
    if (kind === 0) {
      input.alignToByte();
      const length = input.read(16);
      if ((length ^ input.read(16)) !== 0xffff) damaged('a block has two lengths');
      for (let i = 0; i < length; i++) out.push(input.read(8));
    } else {
      fixed ??= fixedCodes();
      inflateBlock(input, kind === 1 ? fixed : readCodes(input), out, start);
    }
  }
  input.alignToByte();
}
