/** Bounds that keep any source quick to refuse. Each is far above real use. docs/limits.md lists them. */

export const MAX_INCLUDE_DEPTH = 100;
export const MAX_MACRO_DEPTH = 1000;
/** Of parentheses, operators and calls in an expression, and of arrays and switches in a type. */
export const MAX_NESTING = 200;
/** Text read again through macros and repeated `#include`s: this much, and a multiple of the text read once. */
export const MAX_REREAD_TEXT = 32 << 20;
export const REREAD_TEXT_PER_SOURCE_BYTE = 16;
export const MAX_FORMAT_WIDTH = 65535;
/** Each is remembered, so that an error can be traced through it. Macros that are one decimal number do not count. */
export const MAX_EXPANSIONS = 2_000_000;
/** Of `#define`s, `#undef`s and enum constants together. */
export const MAX_DEFINITIONS = 500_000;
/** Of distinct names, and of the fields and symbolic values of all types together. */
export const MAX_NAMES = 1_000_000;
export const MAX_FIELDS = 1_000_000;
/** A fork holds far fewer, but some may yet be deleted. */
export const MAX_RESOURCES = 100_000;
/** Of invalid tokens in what is left of a statement after an error. */
export const MAX_FAULTS_PASSED_OVER = 1000;
export const MAX_ERRORS = 50;
export const MAX_WARNINGS = 1000;
export const MAX_PRINTED_TEXT = 16 << 20;
/** DeRez prints a resource as `data` when its type takes more fields, or more text, than this to match. */
export const MAX_DECODING_STEPS = 100_000;
export const MAX_DECODING_STEPS_PER_BYTE = 200;
export const MAX_DECODED_TEXT = 128 << 20;

const MAX_MARKS = 1_000_000;

/**
 * Of label positions and array counts in one resource, and of its fields that wait for a later value. Each holds an
 * index for every array around it, so fewer are allowed at a greater depth.
 */
export function mostMarksAt(depth: number): number {
  return Math.floor(MAX_MARKS / Math.max(1, depth));
}
