import { C, D, S, Z } from '@mathkern/core/internal';
import { CBLAS, FORTRAN } from '../face.js';
import { sbmv, spmv, spr, spr2, symv, syr, syr2 } from './symmetric-families.js';

export const ssymv = /* @__PURE__ */ symv(S, FORTRAN, 'symmetric');
export const dsymv = /* @__PURE__ */ symv(D, FORTRAN, 'symmetric');
export const cblas_ssymv = /* @__PURE__ */ symv(S, CBLAS, 'symmetric');
export const cblas_dsymv = /* @__PURE__ */ symv(D, CBLAS, 'symmetric');
export const chemv = /* @__PURE__ */ symv(C, FORTRAN, 'hermitian');
export const zhemv = /* @__PURE__ */ symv(Z, FORTRAN, 'hermitian');
export const cblas_chemv = /* @__PURE__ */ symv(C, CBLAS, 'hermitian');
export const cblas_zhemv = /* @__PURE__ */ symv(Z, CBLAS, 'hermitian');

export const ssbmv = /* @__PURE__ */ sbmv(S, FORTRAN, 'symmetric');
export const dsbmv = /* @__PURE__ */ sbmv(D, FORTRAN, 'symmetric');
export const cblas_ssbmv = /* @__PURE__ */ sbmv(S, CBLAS, 'symmetric');
export const cblas_dsbmv = /* @__PURE__ */ sbmv(D, CBLAS, 'symmetric');
export const chbmv = /* @__PURE__ */ sbmv(C, FORTRAN, 'hermitian');
export const zhbmv = /* @__PURE__ */ sbmv(Z, FORTRAN, 'hermitian');
export const cblas_chbmv = /* @__PURE__ */ sbmv(C, CBLAS, 'hermitian');
export const cblas_zhbmv = /* @__PURE__ */ sbmv(Z, CBLAS, 'hermitian');

export const sspmv = /* @__PURE__ */ spmv(S, FORTRAN, 'symmetric');
export const dspmv = /* @__PURE__ */ spmv(D, FORTRAN, 'symmetric');
export const cblas_sspmv = /* @__PURE__ */ spmv(S, CBLAS, 'symmetric');
export const cblas_dspmv = /* @__PURE__ */ spmv(D, CBLAS, 'symmetric');
export const chpmv = /* @__PURE__ */ spmv(C, FORTRAN, 'hermitian');
export const zhpmv = /* @__PURE__ */ spmv(Z, FORTRAN, 'hermitian');
export const cblas_chpmv = /* @__PURE__ */ spmv(C, CBLAS, 'hermitian');
export const cblas_zhpmv = /* @__PURE__ */ spmv(Z, CBLAS, 'hermitian');

export const ssyr = /* @__PURE__ */ syr(S, FORTRAN, 'symmetric');
export const dsyr = /* @__PURE__ */ syr(D, FORTRAN, 'symmetric');
export const cblas_ssyr = /* @__PURE__ */ syr(S, CBLAS, 'symmetric');
export const cblas_dsyr = /* @__PURE__ */ syr(D, CBLAS, 'symmetric');
export const cher = /* @__PURE__ */ syr(C, FORTRAN, 'hermitian');
export const zher = /* @__PURE__ */ syr(Z, FORTRAN, 'hermitian');
export const cblas_cher = /* @__PURE__ */ syr(C, CBLAS, 'hermitian');
export const cblas_zher = /* @__PURE__ */ syr(Z, CBLAS, 'hermitian');

export const sspr = /* @__PURE__ */ spr(S, FORTRAN, 'symmetric');
export const dspr = /* @__PURE__ */ spr(D, FORTRAN, 'symmetric');
export const cblas_sspr = /* @__PURE__ */ spr(S, CBLAS, 'symmetric');
export const cblas_dspr = /* @__PURE__ */ spr(D, CBLAS, 'symmetric');
export const chpr = /* @__PURE__ */ spr(C, FORTRAN, 'hermitian');
export const zhpr = /* @__PURE__ */ spr(Z, FORTRAN, 'hermitian');
export const cblas_chpr = /* @__PURE__ */ spr(C, CBLAS, 'hermitian');
export const cblas_zhpr = /* @__PURE__ */ spr(Z, CBLAS, 'hermitian');

export const ssyr2 = /* @__PURE__ */ syr2(S, FORTRAN, 'symmetric');
export const dsyr2 = /* @__PURE__ */ syr2(D, FORTRAN, 'symmetric');
export const cblas_ssyr2 = /* @__PURE__ */ syr2(S, CBLAS, 'symmetric');
export const cblas_dsyr2 = /* @__PURE__ */ syr2(D, CBLAS, 'symmetric');
export const cher2 = /* @__PURE__ */ syr2(C, FORTRAN, 'hermitian');
export const zher2 = /* @__PURE__ */ syr2(Z, FORTRAN, 'hermitian');
export const cblas_cher2 = /* @__PURE__ */ syr2(C, CBLAS, 'hermitian');
export const cblas_zher2 = /* @__PURE__ */ syr2(Z, CBLAS, 'hermitian');

export const sspr2 = /* @__PURE__ */ spr2(S, FORTRAN, 'symmetric');
export const dspr2 = /* @__PURE__ */ spr2(D, FORTRAN, 'symmetric');
export const cblas_sspr2 = /* @__PURE__ */ spr2(S, CBLAS, 'symmetric');
export const cblas_dspr2 = /* @__PURE__ */ spr2(D, CBLAS, 'symmetric');
export const chpr2 = /* @__PURE__ */ spr2(C, FORTRAN, 'hermitian');
export const zhpr2 = /* @__PURE__ */ spr2(Z, FORTRAN, 'hermitian');
export const cblas_chpr2 = /* @__PURE__ */ spr2(C, CBLAS, 'hermitian');
export const cblas_zhpr2 = /* @__PURE__ */ spr2(Z, CBLAS, 'hermitian');
