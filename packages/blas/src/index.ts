export * from './routines/level3.js';
