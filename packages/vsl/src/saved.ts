/** The saved form of a stream. Every later release must read what any earlier one wrote. */
import { ArgumentError, describe } from '@mathkern/core/internal';
import { checksum } from './checksum.js';
import { type Generator, isWord } from './generators/generator.js';
import { generatorAt, indexOfSaved } from './generators/registry.js';
import type { Source } from './stream.js';

const FORMAT = 'mathkern-vsl-stream';
const VERSION = 1;

/** Plain data, fit for `JSON.stringify` and `postMessage`. */
export interface SavedStream {
  format: 'mathkern-vsl-stream';
  version: number;
  brng: number;
  generator: string;
  state: number[];
  spare: number | null;
  checksum: string;
}

const checksumOf = ({
  brng,
  generator,
  state,
  spare,
}: Omit<SavedStream, 'format' | 'version' | 'checksum'>): string =>
  checksum([brng, generator, state, spare]);

export function save({ brng, generator, state, spare }: Source): SavedStream {
  const contents = { brng, generator: generator.name, state: Array.from(state), spare };
  return { format: FORMAT, version: VERSION, ...contents, checksum: checksumOf(contents) };
}

export function load(routine: string, given: SavedStream | string): Source {
  function refuse(problem: string): never {
    throw new ArgumentError(routine, 'saved', problem);
  }
  let saved: SavedStream;
  try {
    saved = typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    refuse('is damaged: it is not JSON');
  }
  if (saved?.format !== FORMAT) refuse(`is not a saved stream: its format is not "${FORMAT}"`);
  const { version, state, spare } = saved;
  if (Number.isInteger(version) && version > VERSION)
    refuse(`has version ${version}, and this release reads up to ${VERSION}: update @mathkern/vsl`);
  const isWellFormed =
    version === VERSION &&
    isWord(saved.brng) &&
    typeof saved.generator === 'string' &&
    Array.isArray(state) &&
    Array.from(state).every(isWord) &&
    (spare === null || Number.isFinite(spare));
  if (!isWellFormed) refuse('is damaged: a field is missing or of the wrong kind');
  if (saved.checksum !== checksumOf(saved)) refuse('is damaged: its checksum does not match');
  const brng =
    indexOfSaved(saved.brng, saved.generator) ??
    refuse(
      `needs the generator ${describe(saved.generator)}: register it, or use its constant in this bundle`,
    );
  const generator = generatorAt(brng) as Generator;
  const words = Uint32Array.from(state);
  if (words.length !== generator.stateWords || !generator.isSound(words))
    refuse(`is damaged: ${generator.name} has no such state`);
  return { brng, generator, state: words, spare };
}
