import { BitReader, inflate, Output } from '../io/inflate.js';
import { decodeBase64 } from './platform.js';

/**
 * The wasm modules of a kernel, end to end. They are embedded as three DEFLATE streams: the
 * instructions, the byte after each local.get, .set and .tee, and the byte after each i32.const.
 */
export function unpackModules(packed: string): Uint8Array<ArrayBuffer> {
  const input = new BitReader(decodeBase64(packed));
  const streams = new Output(Infinity);
  inflate(input, streams);
  let local = streams.length;
  inflate(input, streams);
  let constant = streams.length;
  inflate(input, streams);

  const { bytes, length } = streams;
  const modules = new Uint8Array(length);
  for (let from = 0, to = 0; to < length; from++) {
    const byte = bytes[from];
    modules[to++] = byte;
    if (byte >= 0x20 && byte <= 0x22) modules[to++] = bytes[local++];
    else if (byte === 0x41) modules[to++] = bytes[constant++];
  }
  return modules;
}
