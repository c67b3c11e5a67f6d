// Every budget counts steps or sizes, never time, so that results are the same on every machine.

/** Longest computed string. Names and generated scripts are far shorter; `string repeat` bombs are not. */
export const MAX_TEXT_LENGTH = 1_000_000;

/** Longest computed list. Each change copies the list, so this also bounds the cost of one step. */
export const MAX_LIST_LENGTH = 20_000;

/** Brackets, parentheses and scripts inside each other. Keeps every recursion well inside Node's stack. */
export const MAX_NESTING = 300;

/** Syntax errors in one script. Each recovery may rescan the rest, and later errors are mostly echoes. */
export const MAX_SYNTAX_ERRORS = 20;

/** Pieces of a concatenation that keep their own source position. */
export const MAX_TRACKED_PIECES = 200;
