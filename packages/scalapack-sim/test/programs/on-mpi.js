import { runOnMpi } from '@mathkern/scalapack-sim';
import job from './job.js';

// A second job shows that the first leaves nothing behind.
await runOnMpi(job);
const outcome = await runOnMpi((world) => job(world, process.argv[2]));
if (outcome.rank === 0) console.log(JSON.stringify(outcome));
