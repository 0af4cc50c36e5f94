/** The options of the `dss_` routines, which add up, and their statuses. */

export const MKL_DSS_DEFAULTS = 0;

// The least severity that is printed. It holds until a later call changes it.
export const MKL_DSS_MSG_LVL_SUCCESS = 0x1;
export const MKL_DSS_MSG_LVL_INFO = 0x2;
export const MKL_DSS_MSG_LVL_WARNING = 0x4;
export const MKL_DSS_MSG_LVL_ERROR = 0x8;
export const MKL_DSS_MSG_LVL_FATAL = 0x10;

// The least severity that is thrown, and not returned. It holds likewise.
export const MKL_DSS_TERM_LVL_SUCCESS = 0x20;
export const MKL_DSS_TERM_LVL_INFO = 0x40;
export const MKL_DSS_TERM_LVL_WARNING = 0x80;
export const MKL_DSS_TERM_LVL_ERROR = 0x100;
export const MKL_DSS_TERM_LVL_FATAL = 0x200;

// For `dss_define_structure`. A symmetric matrix gives its upper triangle.
export const MKL_DSS_SYMMETRIC = 0x400;
export const MKL_DSS_SYMMETRIC_STRUCTURE = 0x800;
export const MKL_DSS_NON_SYMMETRIC = 0x1000;

// For `dss_reorder`.
export const MKL_DSS_AUTO_ORDER = 0x2000;
export const MKL_DSS_MY_ORDER = 0x4000;

// For `dss_factor_real` and `dss_factor_complex`.
export const MKL_DSS_POSITIVE_DEFINITE = 0x8000;
export const MKL_DSS_INDEFINITE = 0x10000;
export const MKL_DSS_HERMITIAN_POSITIVE_DEFINITE = 0x20000;
export const MKL_DSS_HERMITIAN_INDEFINITE = 0x40000;

// Statuses.
export const MKL_DSS_SUCCESS = 0;
export const MKL_DSS_ZERO_PIVOT = -1;
export const MKL_DSS_OUT_OF_MEMORY = -2;
export const MKL_DSS_COL_ERR = -3;
export const MKL_DSS_TOO_FEW_VALUES = -4;
export const MKL_DSS_TOO_MANY_VALUES = -5;
export const MKL_DSS_NOT_SQUARE = -6;
export const MKL_DSS_STATE_ERR = -7;
export const MKL_DSS_INVALID_OPTION = -8;
export const MKL_DSS_OPTION_CONFLICT = -9;
export const MKL_DSS_STATISTICS_INVALID_MATRIX = -10;
export const MKL_DSS_STATISTICS_INVALID_STATE = -11;
export const MKL_DSS_STATISTICS_INVALID_STRING = -12;
