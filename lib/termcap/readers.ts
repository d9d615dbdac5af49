/** The buffer of the classic termcap library, less its final NUL. */
export const TERMCAP_LIMIT = 1023;
