/** Compresses the wasm modules of one kernel together. Core's `unpackModules` is the inverse. */
import { deflateRawSync } from 'node:zlib';

/** The stream that takes the byte after an opcode: local.get, .set and .tee; i32.const; or none. */
const operandStream = (byte: number): number =>
  byte >= 0x20 && byte <= 0x22 ? 1 : byte === 0x41 ? 2 : 0;

/**
 * Three DEFLATE streams, in base 64. The modules repeat each other's instructions with other
 * locals and constants, so these compress better apart.
 */
export function packModules(bytes: Uint8Array): string {
  const streams: number[][] = [[], [], []];
  for (let at = 0; at < bytes.length; at++) {
    streams[0].push(bytes[at]);
    const stream = operandStream(bytes[at]);
    if (stream > 0 && at + 1 < bytes.length) streams[stream].push(bytes[++at]);
  }
  const packed = streams.map((stream) => deflateRawSync(Uint8Array.from(stream), { level: 9 }));
  return Buffer.concat(packed).toString('base64');
}
