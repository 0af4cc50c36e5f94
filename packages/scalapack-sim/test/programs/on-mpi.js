import assert from 'node:assert/strict';
import { setBackend } from '@mathkern/core';
import { runOnMpi } from '@mathkern/scalapack-sim';
import job from './job.js';

const { OMPI_COMM_WORLD_RANK, PMI_RANK } = process.env;
if (process.argv[2] === 'rounds differently')
  setBackend((OMPI_COMM_WORLD_RANK ?? PMI_RANK) === '1' ? 'wasm' : 'native');

// A second job shows that the first leaves nothing behind.
await runOnMpi(job);
// With its memory hooks on, UCX would crash a few runs in a hundred.
assert.equal(process.env.UCX_MEM_EVENTS, 'no');
const outcome = await runOnMpi((world) => job(world, process.argv[2]));
if (outcome.rank === 0) console.log(JSON.stringify(outcome));
