/** Runs one program under Open MPI and MPICH, on shared memory and loopback: `node --test test/mpi.js`. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runOnWorkers, simulate } from '@mathkern/scalapack-sim';
import job from './programs/job.js';

const LAUNCHERS = {
  'mpirun.openmpi': {
    options: ['--allow-run-as-root', '--oversubscribe', '--bind-to', 'none'],
    env: { OMPI_MCA_pml: 'ob1', OMPI_MCA_btl: 'self,vader', OMPI_MCA_oob_tcp_if_include: 'lo' },
  },
  'mpirun.mpich': {
    options: ['-launcher', 'fork', '-hosts', '127.0.0.1', '-iface', 'lo'],
    env: { UCX_TLS: 'self,sm' },
  },
};

const FAULTS = {
  throws: /rank 1 failed: out of luck/,
  exits: /rank 1 failed: its process exited with code 3/,
  'is killed': /rank 1 .*signal 9|EXIT CODE: 9/,
  'bad descriptor': /pdgesv: desca must have lld .* \(on rank 1\)/,
  leaves: /deadlock: .*rank 0 waits in pdgesv for rank 1/,
  waits: /deadlock: .*rank 1 waits in dgerv2d for rank 0/,
  'rounds differently': /rank 0 runs on \w+ and rank 1 on (simd128|relaxed-simd)/,
};

function launch(launcher, ranks, ...args) {
  const { options, env } = LAUNCHERS[launcher];
  const program = fileURLToPath(new URL('programs/on-mpi.js', import.meta.url));
  const run = spawnSync(
    launcher,
    [...options, '-n', `${ranks}`, process.execPath, program, ...args],
    {
      env: { ...process.env, ...env },
      encoding: 'utf8',
      timeout: 90_000,
    },
  );
  assert.ifError(run.error);
  return run;
}

const withoutTimes = ({ results, report }) => [
  results,
  report.ranks.map(({ seconds: _, ...counts }) => counts),
];

for (const launcher of Object.keys(LAUNCHERS)) {
  test(`${launcher} gives the results and counts of the other transports`, async () => {
    const { status, stdout, stderr } = launch(launcher, 4);
    assert.equal(status, 0, stderr);
    const outcome = JSON.parse(stdout);
    assert.ok(outcome.results[0] < 1e-10);
    assert.deepEqual(withoutTimes(outcome), withoutTimes(await simulate(4, job)));
    assert.deepEqual(
      withoutTimes(outcome),
      withoutTimes(await runOnWorkers(4, new URL('programs/job.js', import.meta.url))),
    );
  });

  for (const [fault, message] of Object.entries(FAULTS)) {
    test(`${launcher} ends the job: ${fault}`, () => {
      const { status, stdout, stderr } = launch(launcher, 2, fault);
      assert.notEqual(status, 0);
      assert.match(stdout + stderr, message);
    });
  }
}
