export type {
  Config,
  Diagnostic,
  LintOptions,
  LintResult,
  ListedFile,
  ListResult,
  Options,
  Severity,
} from './api-types';
export { lint } from './lint/lint';
export { list } from './list';
