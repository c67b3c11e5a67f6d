export type TclVersion = '8.5' | '8.6' | '9.0';

/** How the evaluator behaves when no version is configured. */
export const DEFAULT_VERSION: TclVersion = '8.6';
