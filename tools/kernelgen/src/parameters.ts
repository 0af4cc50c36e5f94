/** What a kernel takes. The order of a kernel's `params` is the order of its arguments. */
import type { Element } from './field.js';
import type { Value } from './value.js';
import type { MatrixView, VectorView } from './views.js';

export type PrecisionLetter = 's' | 'd' | 'c' | 'z';

/** A view's elements: of the kernel's precision, of its real counterpart, or of a fixed type. */
export type Content = 'element' | 'real' | 'integer' | PrecisionLetter;

export interface ViewParameter<Kind extends 'matrix' | 'vector' = 'matrix' | 'vector'> {
  readonly kind: Kind;
  readonly content: Content;
  /** Decides what is copied when the view lies outside the wasm heap. */
  readonly intent: 'input' | 'output' | 'inout';
}

/** `integer` is an `index`, `boolean` a `bool`, `real` a float, and `scalar` an `Element`. */
export type NumberParameter = 'integer' | 'boolean' | 'real' | 'scalar';

export type Parameter = NumberParameter | ViewParameter;

export type ArgumentOf<P> = P extends 'scalar'
  ? Element
  : P extends ViewParameter<'matrix'>
    ? MatrixView
    : P extends ViewParameter<'vector'>
      ? VectorView
      : Value;

interface ViewParameters {
  matrix(content?: Content): ViewParameter<'matrix'>;
  vector(content?: Content): ViewParameter<'vector'>;
}

const views = (intent: ViewParameter['intent']): ViewParameters => ({
  matrix: (content = 'element') => ({ kind: 'matrix', content, intent }),
  vector: (content = 'element') => ({ kind: 'vector', content, intent }),
});

export const input = views('input');
/** Every element is written and none is read. */
export const output = views('output');
export const inout = views('inout');

export function letterOf(content: Content, precision: PrecisionLetter): PrecisionLetter | 'i' {
  if (content === 'element') return precision;
  if (content === 'real') return precision === 's' || precision === 'c' ? 's' : 'd';
  return content === 'integer' ? 'i' : content;
}

/**
 * One letter for each parameter, which core and the addon read: n for an integer or boolean, r for
 * a real, w for a scalar, and the letter of its elements for a view.
 */
export function layoutOf(parameters: Parameter[], precision: PrecisionLetter): string {
  const numbers = { integer: 'n', boolean: 'n', real: 'r', scalar: 'w' };
  return parameters
    .map((p) => (typeof p === 'string' ? numbers[p] : letterOf(p.content, precision)))
    .join('');
}
