import type { DataCommand } from './data-command';
import { DICT_COMMANDS } from './dicts';
import { FILE_NAME_COMMANDS } from './file-names';
import { format } from './format';
import { LIST_COMMANDS } from './lists';
import { lsearch } from './lsearch';
import { lsort } from './lsort';
import { REGEXP_COMMANDS } from './regexps';
import { scan } from './scan';
import { STRING_CLASSES } from './string-classes';
import { STRING_EDITS } from './string-edits';
import { STRING_QUERIES } from './string-queries';
import { VARIABLE_UPDATES } from './variables';

/** By full path, such as `llength` or `string length`. */
export const DATA_COMMANDS: ReadonlyMap<string, DataCommand> = new Map(
  Object.entries({
    ...DICT_COMMANDS,
    ...FILE_NAME_COMMANDS,
    ...LIST_COMMANDS,
    ...REGEXP_COMMANDS,
    ...STRING_CLASSES,
    ...STRING_EDITS,
    ...STRING_QUERIES,
    ...VARIABLE_UPDATES,
    format,
    lsearch,
    lsort,
    scan,
  }),
);

/** The commands that may be given `SPREAD` among their arguments. */
export const SPREAD_AWARE: ReadonlySet<string> = new Set([
  'append',
  'concat',
  'file join',
  'lappend',
  'linsert',
  'list',
  'lreplace',
]);
