/** Low accuracy: errors under 4 ulp. */
export const VML_LA = 0x1;
/** High accuracy, the default: errors under 1 ulp. */
export const VML_HA = 0x2;
export const VML_ACCURACY_MASK = 0xf;

/** Kept in the mode, without effect: no kernel depends on an FPU control word. */
export const VML_FLOAT_CONSISTENT = 0x10;
/** Kept in the mode, without effect: no kernel depends on an FPU control word. */
export const VML_DOUBLE_CONSISTENT = 0x20;
/** Brings back the FPU mode that the last `VML_*_CONSISTENT` replaced. */
export const VML_RESTORE = 0x30;
export const VML_FPUMODE_MASK = 0xf0;

/** An error only sets the status. */
export const VML_ERRMODE_IGNORE = 0x100;
/** Without effect: JavaScript has no `errno`. */
export const VML_ERRMODE_ERRNO = 0x200;
/** Each error is printed by `console.error`. */
export const VML_ERRMODE_STDERR = 0x400;
/** Without effect: JavaScript has no floating-point exception flags. */
export const VML_ERRMODE_EXCEPT = 0x800;
/** Each error calls the function given to `vmlSetErrorCallBack`. */
export const VML_ERRMODE_CALLBACK = 0x1000;
/** `VML_ERRMODE_ERRNO | VML_ERRMODE_EXCEPT | VML_ERRMODE_CALLBACK`. */
export const VML_ERRMODE_DEFAULT = 0x1a00;
export const VML_ERRMODE_MASK = 0xff00;

export const VML_STATUS_OK = 0;
/** `n` is not positive. */
export const VML_STATUS_BADSIZE = -1;
/** Another argument is illegal, such as an array that is missing or too short. */
export const VML_STATUS_BADMEM = -2;
/** An element is outside the domain, and its result is NaN. */
export const VML_STATUS_ERRDOM = 1;
/** An element is a pole, and its result is infinite. */
export const VML_STATUS_SING = 2;
export const VML_STATUS_OVERFLOW = 3;
export const VML_STATUS_UNDERFLOW = 4;
