// Analysis, factorization and solution by CHOLMOD and UMFPACK with their defaults. Each function
// returns the entries of the factors, or a negative number.
#include <string.h>
#include <suitesparse/cholmod.h>
#include <suitesparse/umfpack.h>

double solve_cholmod(int n, int *starts, int *rows, double *values, double *b, double *x) {
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse a = {.nrow = n, .ncol = n, .nzmax = starts[n], .p = starts, .i = rows, .x = values,
                      .stype = 1, .itype = CHOLMOD_INT, .xtype = CHOLMOD_REAL, .sorted = 1, .packed = 1};
  cholmod_dense side = {.nrow = n, .ncol = 1, .nzmax = n, .d = n, .x = b, .xtype = CHOLMOD_REAL};
  cholmod_factor *factor = cholmod_analyze(&a, &common);
  cholmod_factorize(&a, factor, &common);
  cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, &side, &common);
  double entries = solution && common.status == CHOLMOD_OK ? common.lnz : -1;
  if (solution) memcpy(x, solution->x, n * sizeof *x);
  cholmod_free_dense(&solution, &common);
  cholmod_free_factor(&factor, &common);
  cholmod_finish(&common);
  return entries;
}

// UMFPACK gets CHOLMOD's choice between AMD and METIS, as its default of AMD alone is slow in 3-D.
double solve_umfpack(int n, int *starts, int *rows, double *values, double *b, double *x) {
  double control[UMFPACK_CONTROL], info[UMFPACK_INFO];
  void *symbolic = NULL, *numeric = NULL;
  umfpack_di_defaults(control);
  control[UMFPACK_ORDERING] = UMFPACK_ORDERING_CHOLMOD;
  int status = umfpack_di_symbolic(n, n, starts, rows, values, &symbolic, control, info);
  if (!status) status = umfpack_di_numeric(starts, rows, values, symbolic, &numeric, control, info);
  double entries = info[UMFPACK_LNZ] + info[UMFPACK_UNZ] - n;
  if (!status) status = umfpack_di_solve(UMFPACK_A, starts, rows, values, x, b, numeric, control, info);
  umfpack_di_free_numeric(&numeric);
  umfpack_di_free_symbolic(&symbolic);
  return status ? -1 : entries;
}
