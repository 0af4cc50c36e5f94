// Settings.
export const DFTI_FORWARD_DOMAIN = 0;
export const DFTI_DIMENSION = 1;
export const DFTI_LENGTHS = 2;
export const DFTI_PRECISION = 3;
export const DFTI_FORWARD_SCALE = 4;
export const DFTI_BACKWARD_SCALE = 5;
export const DFTI_FORWARD_SIGN = 6;
export const DFTI_NUMBER_OF_TRANSFORMS = 7;
export const DFTI_COMPLEX_STORAGE = 8;
export const DFTI_REAL_STORAGE = 9;
export const DFTI_CONJUGATE_EVEN_STORAGE = 10;
export const DFTI_PLACEMENT = 11;
export const DFTI_INPUT_STRIDES = 12;
export const DFTI_OUTPUT_STRIDES = 13;
export const DFTI_INPUT_DISTANCE = 14;
export const DFTI_OUTPUT_DISTANCE = 15;
export const DFTI_INITIALIZATION_EFFORT = 16;
export const DFTI_WORKSPACE = 17;
export const DFTI_ORDERING = 18;
export const DFTI_TRANSPOSE = 19;
export const DFTI_DESCRIPTOR_NAME = 20;
export const DFTI_PACKED_FORMAT = 21;
export const DFTI_COMMIT_STATUS = 22;
export const DFTI_VERSION = 23;
export const DFTI_FORWARD_ORDERING = 24;
export const DFTI_BACKWARD_ORDERING = 25;
export const DFTI_NUMBER_OF_USER_THREADS = 26;

// Their values.
export const DFTI_COMMITTED = 30;
export const DFTI_UNCOMMITTED = 31;
export const DFTI_COMPLEX = 32;
export const DFTI_REAL = 33;
export const DFTI_CONJUGATE_EVEN = 34;
export const DFTI_SINGLE = 35;
export const DFTI_DOUBLE = 36;
export const DFTI_NEGATIVE = 37;
export const DFTI_POSITIVE = 38;
export const DFTI_COMPLEX_COMPLEX = 39;
export const DFTI_COMPLEX_REAL = 40;
export const DFTI_REAL_COMPLEX = 41;
export const DFTI_REAL_REAL = 42;
export const DFTI_INPLACE = 43;
export const DFTI_NOT_INPLACE = 44;
export const DFTI_LOW = 45;
export const DFTI_MEDIUM = 46;
export const DFTI_HIGH = 47;
export const DFTI_ORDERED = 48;
export const DFTI_BACKWARD_SCRAMBLED = 49;
export const DFTI_FORWARD_SCRAMBLED = 50;
export const DFTI_ALLOW = 51;
export const DFTI_AVOID = 52;
export const DFTI_NONE = 53;
export const DFTI_CCS_FORMAT = 54;
export const DFTI_PACK_FORMAT = 55;
export const DFTI_PERM_FORMAT = 56;

// Classes of errors.
export const DFTI_NO_ERROR = 0;
export const DFTI_MEMORY_ERROR = 1;
export const DFTI_INVALID_CONFIGURATION = 2;
export const DFTI_INCONSISTENT_CONFIGURATION = 3;
export const DFTI_MULTITHREADED_ERROR = 4;
export const DFTI_BAD_DESCRIPTOR = 5;
export const DFTI_UNIMPLEMENTED = 6;
export const DFTI_MKL_INTERNAL_ERROR = 7;
export const DFTI_NUMBER_OF_THREADS_ERROR = 8;

// Limits on the length of texts.
export const DFTI_VERSION_LENGTH = 198;
export const DFTI_MAX_NAME_LENGTH = 255;
export const DFTI_MAX_MESSAGE_LENGTH = 255;
