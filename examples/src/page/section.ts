import type { Remote } from 'comlink';
import type { Tasks } from '../worker.js';

export type RemoteTasks = Remote<Tasks>;

export const find = <E extends HTMLElement>(selector: string): E =>
  document.querySelector(selector) as E;

/**
 * Makes the handler that runs a section's work and shows its result or its error. Events that come
 * during the work cause one more run, with the controls as they are then.
 */
export function updater(selector: string, work: () => Promise<string>): () => Promise<void> {
  const [section, status] = [find(selector), find(`${selector} [role=status]`)];
  let isStale = false;
  return async () => {
    isStale = true;
    if (section.dataset.state === 'busy') return;
    while (isStale) {
      isStale = false;
      section.dataset.state = 'busy';
      status.textContent = 'Working…';
      try {
        status.textContent = await work();
        section.dataset.state = 'done';
      } catch (error) {
        status.textContent = (error as Error).message;
        section.dataset.state = 'failed';
      }
    }
  };
}
