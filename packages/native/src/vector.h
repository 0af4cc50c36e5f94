// The operations that generated kernels need beyond C's operators, for AVX-512, AVX2 and NEON.
#pragma once
#include "kernel.h"

#if defined(__AVX512F__)
#include <immintrin.h>
#define VECTOR_BYTES 64
#define X86(name) _mm512_##name
#elif defined(__AVX2__)
#include <immintrin.h>
#define VECTOR_BYTES 32
#define X86(name) _mm256_##name
#else
#include <arm_neon.h>
#define VECTOR_BYTES 16
#endif

#define INLINE static inline __attribute__((always_inline))
#define PROCEDURE static __attribute__((noinline)) void

// A scalar, a vector (v), an unaligned vector (vu) and half a vector (h).
#define TYPES(T, C)                                                           \
  typedef C T;                                                                \
  typedef C T##v __attribute__((vector_size(VECTOR_BYTES)));                  \
  typedef C T##vu __attribute__((vector_size(VECTOR_BYTES), aligned(1)));     \
  typedef C T##h __attribute__((vector_size(VECTOR_BYTES / 2)));
TYPES(f32, float)
TYPES(f64, double)
TYPES(i32, int32_t)
TYPES(i64, int64_t)
TYPES(u32, uint32_t)
TYPES(u64, uint64_t)

#define SCALAR_FLOAT(T, F)                                                    \
  INLINE T fma_##T(T a, T b, T c) { return __builtin_fma##F(a, b, c); }       \
  INLINE T fnma_##T(T a, T b, T c) { return __builtin_fma##F(-a, b, c); }     \
  INLINE T abs_##T(T a) { return __builtin_fabs##F(a); }                      \
  INLINE T sqrt_##T(T a) { return __builtin_sqrt##F(a); }                     \
  INLINE T round_##T(T a) { return __builtin_rint##F(a); }                    \
  INLINE T floor_##T(T a) { return __builtin_floor##F(a); }                   \
  INLINE T trunc_##T(T a) { return __builtin_trunc##F(a); }                   \
  INLINE T min_##T(T a, T b) { return b < a ? b : a; }                        \
  INLINE T max_##T(T a, T b) { return b > a ? b : a; }
SCALAR_FLOAT(f32, f)
SCALAR_FLOAT(f64, )

// M is the integer type of T's width. Subtracting a vector of zeros spreads a scalar, even -0.
#define ANY_VECTOR(T, M)                                                      \
  INLINE T##v broadcast_##T##v(const T *p) { return *p - (T##v){0}; }         \
  INLINE T##v select_##T##v(M##v mask, T##v a, T##v b) {                      \
    return (T##v)((mask & (M##v)a) | (~mask & (M##v)b));                      \
  }
ANY_VECTOR(f32, i32)
ANY_VECTOR(f64, i64)
ANY_VECTOR(i32, i32)
ANY_VECTOR(i64, i64)

INLINE f32v abs_f32v(f32v a) { return (f32v)((i32v)a & INT32_MAX); }
INLINE f64v abs_f64v(f64v a) { return (f64v)((i64v)a & INT64_MAX); }

#if VECTOR_BYTES == 64

typedef __m512i integers;
typedef __m256i half_integers;
#define ROUND(S, a, mode) _mm512_roundscale_##S(a, mode | _MM_FROUND_NO_EXC)
#define PARTIAL(T, BITS)                                                      \
  INLINE T##v load_partial_##T##v(const T *p, i64 count) {                    \
    return (T##v)_mm512_maskz_loadu_epi##BITS((1u << count) - 1, p);          \
  }                                                                           \
  INLINE void store_partial_##T##v(T *p, T##v a, i64 count) {                 \
    _mm512_mask_storeu_epi##BITS(p, (1u << count) - 1, (integers)a);          \
  }
INLINE i32 any_lane(i32v mask) { return _mm512_test_epi32_mask((integers)mask, (integers)mask) != 0; }

#elif VECTOR_BYTES == 32

typedef __m256i integers;
typedef __m128i half_integers;
#define ROUND(S, a, mode) _mm256_round_##S(a, mode | _MM_FROUND_NO_EXC)
#define FIRST_32(count) (integers)((i32v){0, 1, 2, 3, 4, 5, 6, 7} < (i32)count)
#define FIRST_64(count) (integers)((i64v){0, 1, 2, 3} < count)
#define PARTIAL(T, BITS)                                                      \
  INLINE T##v load_partial_##T##v(const T *p, i64 count) {                    \
    return (T##v)_mm256_maskload_epi##BITS((const void *)p, FIRST_##BITS(count)); \
  }                                                                           \
  INLINE void store_partial_##T##v(T *p, T##v a, i64 count) {                 \
    _mm256_maskstore_epi##BITS((void *)p, FIRST_##BITS(count), (integers)a);  \
  }
INLINE i32 any_lane(i32v mask) { return _mm256_movemask_epi8((integers)mask) != 0; }

#else

#define PARTIAL(T, BITS)                                                      \
  INLINE T##v load_partial_##T##v(const T *p, i64 count) {                    \
    T##v a = {0};                                                             \
    for (int i = 0; i < 128 / BITS - 1; i++) if (i < count) a[i] = p[i];      \
    return a;                                                                 \
  }                                                                           \
  INLINE void store_partial_##T##v(T *p, T##v a, i64 count) {                 \
    for (int i = 0; i < 128 / BITS - 1; i++) if (i < count) p[i] = a[i];      \
  }
INLINE i32 any_lane(i32v mask) { return vmaxvq_u32((uint32x4_t)mask) != 0; }

#endif

PARTIAL(f32, 32)
PARTIAL(f64, 64)
PARTIAL(i32, 32)
PARTIAL(i64, 64)

#ifdef X86

#define VECTOR_FLOAT(T, S)                                                    \
  INLINE T fma_##T(T a, T b, T c) { return X86(fmadd_##S)(a, b, c); }         \
  INLINE T fnma_##T(T a, T b, T c) { return X86(fnmadd_##S)(a, b, c); }       \
  INLINE T sqrt_##T(T a) { return X86(sqrt_##S)(a); }                         \
  INLINE T round_##T(T a) { return ROUND(S, a, _MM_FROUND_TO_NEAREST_INT); }  \
  INLINE T floor_##T(T a) { return ROUND(S, a, _MM_FROUND_TO_NEG_INF); }      \
  INLINE T trunc_##T(T a) { return ROUND(S, a, _MM_FROUND_TO_ZERO); }         \
  INLINE T min_##T(T a, T b) { return X86(min_##S)(b, a); }                   \
  INLINE T max_##T(T a, T b) { return X86(max_##S)(b, a); }
VECTOR_FLOAT(f32v, ps)
VECTOR_FLOAT(f64v, pd)

INLINE i64v mulWide_i64v(i64v a, i64v b) { return (i64v)X86(mul_epu32)((integers)a, (integers)b); }
INLINE f64v widen_f32v(f32h a) { return X86(cvtps_pd)(a); }
INLINE f64v widen_i32v(i32h a) { return X86(cvtepi32_pd)((half_integers)a); }

#else

#define VECTOR_FLOAT(T, S, N)                                                 \
  INLINE T fma_##T(T a, T b, T c) { return (T)vfmaq_##S((N)c, (N)a, (N)b); }  \
  INLINE T fnma_##T(T a, T b, T c) { return (T)vfmsq_##S((N)c, (N)a, (N)b); } \
  INLINE T sqrt_##T(T a) { return (T)vsqrtq_##S((N)a); }                      \
  INLINE T round_##T(T a) { return (T)vrndnq_##S((N)a); }                     \
  INLINE T floor_##T(T a) { return (T)vrndmq_##S((N)a); }                     \
  INLINE T trunc_##T(T a) { return (T)vrndq_##S((N)a); }                      \
  INLINE T min_##T(T a, T b) { return select_##T(b < a, b, a); }              \
  INLINE T max_##T(T a, T b) { return select_##T(b > a, b, a); }
VECTOR_FLOAT(f32v, f32, float32x4_t)
VECTOR_FLOAT(f64v, f64, float64x2_t)

INLINE i64v mulWide_i64v(i64v a, i64v b) {
  return (i64v)vmull_u32(vmovn_u64((uint64x2_t)a), vmovn_u64((uint64x2_t)b));
}
INLINE f64v widen_f32v(f32h a) { return __builtin_convertvector(a, f64v); }
INLINE f64v widen_i32v(i32h a) { return __builtin_convertvector(a, f64v); }

#endif
