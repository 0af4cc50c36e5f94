import type { CaseName } from '../compute/benchmark.js';
import { find, type RemoteTasks, updater } from './section.js';

/** Plain loops would take many seconds on more. */
const PLAIN_ORDER = 400;

export function setUpBenchmark(tasks: RemoteTasks, allThreads: number): void {
  const table = find<HTMLTableElement>('#benchmark table');

  async function addRow(name: CaseName, order: number, threads: number): Promise<void> {
    const { milliseconds, gflops, residual } = await tasks.measure(name, order, threads);
    const figures = [milliseconds.toFixed(1), gflops.toFixed(1), residual.toExponential(0)];
    const row = table.tBodies[0].insertRow();
    for (const text of [name, order, threads, ...figures]) row.insertCell().textContent = `${text}`;
  }

  find('#benchmark button').onclick = updater('#benchmark', async () => {
    const order = Number(find<HTMLSelectElement>('#benchmark select').value);
    table.tBodies[0].replaceChildren();
    table.hidden = false;
    await addRow('product, plain JavaScript', PLAIN_ORDER, 1);
    for (const name of ['product, dgemm', 'linear system, solve'] as const)
      for (const threads of new Set([1, allThreads])) await addRow(name, order, threads);
    return '';
  });
}
