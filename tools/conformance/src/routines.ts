// The table of routines, and which of them the modules under test provide.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { TypeName } from './memory.js';

export type Intent = 'in' | 'out' | 'inout';

export interface Argument {
  name: string;
  /** Netlib's name, where it is another. An ArgumentError may use either. */
  netlibName?: string;
  type: TypeName | 'callback';
  array?: boolean;
  /** Of a scalar. */
  intent: Intent;
  workspace?: boolean;
  /** The options with which this result is computed. */
  onlyIf?: { option: string; values: string[] };
}

/** A scalar that Fortran keeps in an element of a workspace array. */
export interface WorkspaceSlot {
  name: string;
  intent: Intent;
  array: string;
  index: number;
}

export interface Routine {
  name: string;
  chapter: string;
  /** What the test programs call: the routine itself, or its successor. */
  symbol: string;
  /** Whether the programs' calls can be diverted to it. */
  interposable: boolean;
  args: Argument[];
  valueType?: TypeName;
  inWorkspace: WorkspaceSlot[];
}

export type Implementation = (...values: unknown[]) => unknown;
export type Exports = Record<string, Implementation | undefined>;

export const ELEMENT_TYPES: Record<string, TypeName> = {
  s: 'real',
  d: 'double',
  c: 'complex',
  z: 'complex16',
};

function typeFor(letter: string, text: string): TypeName {
  if (text === 'element') return ELEMENT_TYPES[letter];
  if (text === 'part') return 'sc'.includes(letter) ? 'real' : 'double';
  return text as TypeName;
}

function parseArgument(letter: string, text: string): Argument {
  const [names, type, ...marks] = text.split(':');
  const [name, netlibName] = names.split('/');
  const condition = text.match(/:if\((\w+)=(.*)\)/);
  return {
    name,
    netlibName,
    type: typeFor(letter, type.replace('[]', '')),
    array: type.endsWith('[]'),
    intent: marks.find((mark) => mark === 'out' || mark === 'inout') ?? 'in',
    workspace: marks.includes('workspace'),
    onlyIf: condition ? { option: condition[1], values: condition[2].split('|') } : undefined,
  };
}

function parseFamily(line: string): Routine[] {
  const [letters, chapter, pattern, signature, ...rest] = line.split('; ');
  const notes = (keyword: string): string[][] =>
    rest
      .map((note) => note.split(' '))
      .flatMap(([first, ...words]) => (first === keyword ? [words] : []));
  const interposable = signature !== 'unreachable';
  return [...letters].map((letter) => ({
    name: pattern.replace('?', letter),
    chapter,
    symbol: (notes('as')[0]?.[0] ?? pattern).replace('?', letter),
    interposable,
    args:
      interposable && signature
        ? signature.split(' ').map((text) => parseArgument(letter, text))
        : [],
    valueType: notes('returns').map(([type]) => typeFor(letter, type))[0],
    inWorkspace: notes('keeps').map(([name, intent, array, index]) => ({
      name,
      intent: intent as Intent,
      array,
      index: Number(index),
    })),
  }));
}

export const routines: Routine[] = readFileSync(
  new URL('../src/routines.txt', import.meta.url),
  'utf8',
)
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .flatMap(parseFamily);

/** The exports of all the modules; a later module wins. */
export async function loadExports(paths: string[]): Promise<Exports> {
  const modules = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
  return Object.assign({}, ...modules);
}

/** A test of routines from a list such as `dlaed4,?lasd*,ch5`. */
export function routineFilter(list: string): (routine: Routine) => boolean {
  const alternatives = list.toLowerCase().replaceAll('?', '.').replaceAll('*', '.*').split(',');
  const pattern = new RegExp(`^(${alternatives.join('|')})$`);
  return ({ name, chapter }) => pattern.test(name) || alternatives.includes(`ch${chapter}`);
}

export interface Coverage {
  chapter: string;
  total: number;
  exported: number;
  missing: string[];
}

export function coverage(exports: Exports): Coverage[] {
  return [...new Set(routines.map(({ chapter }) => chapter))].map((chapter) => {
    const names = routines.filter((routine) => routine.chapter === chapter).map(({ name }) => name);
    const missing = names.filter((name) => typeof exports[name] !== 'function');
    return { chapter, total: names.length, exported: names.length - missing.length, missing };
  });
}
