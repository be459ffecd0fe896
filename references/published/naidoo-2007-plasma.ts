/** Table 1 of Naidoo (2007): CPU seconds for 20000 steps of the solitons. */
export const CPU_SECONDS = { NNT: 698.21, SD3: 718.4, 'SD3 with limiter': 778.81 } as const;

/** Section 6: the limiter's extra time over each of the others, in percent. */
export const EXTRA_PERCENT = { NNT: 10, SD3: 8 } as const;
