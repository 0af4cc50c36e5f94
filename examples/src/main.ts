import { wrap } from 'comlink';
import { setUpBenchmark } from './page/benchmark.js';
import { setUpCompression } from './page/compression.js';
import { setUpPoisson } from './page/poisson.js';
import { find } from './page/section.js';
import type { Tasks } from './worker.js';

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
worker.onerror = () => {
  find('#backend').textContent = 'The worker that does the computing has failed.';
};
const tasks = wrap<Tasks>(worker);

const { name, instructionSet, threads } = await tasks.backend();
const hint = crossOriginIsolated ? '' : ' More threads need a cross-origin isolated page.';
find('#backend').textContent = `Back end: ${name} (${instructionSet}). Threads: ${threads}.${hint}`;

setUpBenchmark(tasks, threads);
setUpCompression(tasks);
setUpPoisson(tasks);
