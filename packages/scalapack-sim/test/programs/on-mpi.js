import { setBackend } from '@mathkern/core';
import { runOnMpi } from '@mathkern/scalapack-sim';
import job from './job.js';

const { OMPI_COMM_WORLD_RANK, PMI_RANK } = process.env;
if (process.argv[2] === 'rounds differently')
  setBackend((OMPI_COMM_WORLD_RANK ?? PMI_RANK) === '1' ? 'wasm' : 'native');

// A second job shows that the first leaves nothing behind.
await runOnMpi(job);
const outcome = await runOnMpi((world) => job(world, process.argv[2]));
if (outcome.rank === 0) console.log(JSON.stringify(outcome));
