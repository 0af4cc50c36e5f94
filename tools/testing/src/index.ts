/** What the packages' tests share. The arithmetic here is plain loops, independent of the library. */
export * from './backends.js';
export * from './dense.js';
export * from './examples.js';
export * from './random.js';
export * from './storage.js';
