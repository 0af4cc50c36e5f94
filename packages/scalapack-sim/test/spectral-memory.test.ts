/** No rank allocates, sends or receives an array much larger than its own part of the matrix. */
import { D, Vector } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, Random } from '@mathkern/testing';
import { expect, test, vi } from 'vitest';
import { Rank } from './cluster.js';

const setup = { nprow: 3, npcol: 3, mb: 4, nb: 4, isSkewed: false };
const [n, ranks] = [60, 9];
const share = (n * n) / ranks;

const general = Dense.random(D, n, n, new Random(10));
/** All its eigenvalues form one cluster. */
const clustered = Dense.identity(n).plus(general.scaled(1e-9));
const reals = (): Float64Array => new Float64Array(n);
const integers = (): Int32Array => new Int32Array(n);

type Place = (a: Dense) => [Float64Array, number, number, Int32Array];
const chosen = (place: Place) =>
  [0, 0, 0, 0, 0, reals(), -1, ...place(general), integers(), integers(), reals()] as const;

const CALLS: Record<string, (place: Place) => Promise<{ info: number }>> = {
  geqpf: (place) => library.pdgeqpf(n, n, ...place(general), integers(), reals()),
  tzrzf: (place) => library.pdtzrzf(n / 2, n, ...place(general), reals()),
  gels: (place) => library.pdgels('N', n, n, n, ...place(general), ...place(general)),
  gehrd: (place) => library.pdgehrd(n, 1, n, ...place(general), reals()),
  syev: (place) => library.pdsyev('V', 'L', n, ...place(general), reals(), ...place(general)),
  syevx: (place) => library.pdsyevx('V', 'A', 'L', n, ...place(clustered), ...chosen(place)),
  sygvx: (place) =>
    library.pdsygvx(1, 'V', 'A', 'U', n, ...place(general), ...place(clustered), ...chosen(place)),
  gesvd: (place) =>
    library.pdgesvd(
      'V',
      'V',
      n,
      n,
      ...place(general),
      reals(),
      ...place(general),
      ...place(general),
    ),
  lahqr(place) {
    const [[h, , , desc], [z]] = [place(general), place(general)];
    return library.pdlahqr(true, true, n, 1, n, h, desc, reals(), reals(), 1, n, z, desc);
  },
};

test.each(Object.keys(CALLS))('pd%s', async (family) => {
  // Whatever outlives an await is allocated here.
  const { zeros } = Vector;
  let largest = 0;
  const spy = vi.spyOn(Vector, 'zeros').mockImplementation((precision, length) => {
    largest = Math.max(largest, length);
    return zeros(precision, length);
  });
  const { results, report } = await library
    .simulate(ranks, (world) => {
      const rank = new Rank(world, setup, []);
      return CALLS[family]((a) => rank.place(D, a).args);
    })
    .finally(() => spy.mockRestore());
  expect(results[0].info).toBe(0);
  expect(largest).toBeGreaterThan(0);
  expect(largest).toBeLessThanOrEqual(2 * share);
  for (const { longestMessage } of report.ranks)
    expect(longestMessage).toBeLessThanOrEqual(2 * share * D.bytes);
});
