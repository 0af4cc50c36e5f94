// Written by tools/random-tables. These numbers fix sequences and never change.

/** Sobol' and Levitan's numbers, as Bratley and Fox use them. */
export const BRATLEY_FOX: string =
  '3 7 e00b 800d 200j 1k00p i6015 7e01r 1mo01f sa01t 1os01n 19u019 15e0023 1156031 6n402r 5jc03d aeq037 16og03j dv3i043 10q18061 3ihgm049 18frk04h 2em5i04f gtue07h s2n804t 3mka205p 2adc4057 28vmm075 38p5s05b 699a06l 1rgbg05v 2100007t kj3q06b 2sqs06j 3gade07f 1siso07n eoqg208t 1dcftk0bh 2faoi609b';
