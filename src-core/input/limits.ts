/** Input past these limits is refused before it is parsed. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;
/** Levels of JSON or XML. */
export const MAX_NESTING = 32;
/** Rows of a table, states of an ephemeris, or objects of a catalogue. */
export const MAX_SAMPLES = 200_000;
export const MAX_LINES = 2_000_000;
export const MAX_COLUMNS = 1000;
/** Of a file that passes between the window and the main process. A run folder's arrays can be larger than any text. */
export const MAX_PASSED_BYTES = 200 * 2 ** 20;
