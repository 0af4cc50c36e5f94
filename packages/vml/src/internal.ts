/** For the other mathkern packages. Applications must not import this: it changes without notice. */
export type { Accuracy } from './evaluate.js';
export * from './on-views.js';
