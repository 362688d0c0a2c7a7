/** The limit on what is read into memory. */

/** For a file, standard input, and what a compressed file expands to. */
export const MAX_INPUT_SIZE = 256 << 20;
export const MAX_INPUT_SIZE_TEXT = "256 MiB";
