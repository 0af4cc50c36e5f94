#!/usr/bin/env node
/** The numerical work is synchronous, so it runs in a worker while the main thread shows progress. */
import { isMainThread } from 'node:worker_threads';

if (isMainThread) await (await import('./cli/main.js')).main(new URL(import.meta.url));
else (await import('./cli/worker.js')).serve();
