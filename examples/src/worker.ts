/** Calls to mathkern are synchronous, so the page makes them here and stays responsive. */
import { backend } from '@mathkern/core';
import { expose } from 'comlink';
import { measure } from './compute/benchmark.js';
import { approximate, decompose } from './compute/compression.js';
import { solvePoisson } from './compute/poisson.js';

const tasks = { backend, measure, decompose, approximate, solvePoisson };
export type Tasks = typeof tasks;

expose(tasks);
