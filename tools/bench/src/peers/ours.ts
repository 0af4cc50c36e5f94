/** Our own code as a yardstick. */
import { setThreads } from '@mathkern/core';
import type { Contender, Peer } from '../case.js';

/** The same work on one thread of wasm, beside two. */
export function oneThreadPeer(target: number | undefined, create: () => Contender): Peer {
  return {
    name: 'ours on 1 thread',
    backend: 'wasm',
    target,
    threads: [2],
    create() {
      const contender = create();
      return {
        ...contender,
        run() {
          setThreads(1);
          return contender.run();
        },
      };
    },
  };
}
