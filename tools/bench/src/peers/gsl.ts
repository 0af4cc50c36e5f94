/** Debian's GSL. It gives one number at a call, so a loop around it is compiled here. */
import { loadCompiled } from './compiled.js';

/** Fills r by a C expression in `rng`, a generator of the given type. */
export function gslLoop(type: string, expression: string, r: Float64Array): () => void {
  const source = `
    #define HAVE_INLINE
    #include <gsl/gsl_randist.h>
    static gsl_rng *rng;
    void run(int n, double *r) {
      if (!rng) rng = gsl_rng_alloc(gsl_rng_${type});
      for (int i = 0; i < n; i++) r[i] = ${expression};
    }`;
  const run = loadCompiled(source, ['-lgsl', '-lgslcblas', '-lm']).func('void run(int, double *)');
  return () => run(r.length, r);
}
