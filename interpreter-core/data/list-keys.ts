import { expectInteger, expectNumber, isComputable, toDouble } from '../expr/numbers';
import { hasWideCharacter, isAscii } from '../text/comparison';
import { itemsIfList } from '../values/list';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';
import { readIndex } from './arguments';
import { readCountedItems } from './costs';
import type { DataContext } from './data-command';

export const KEY_TYPES = ['-ascii', '-dictionary', '-integer', '-real'] as const;
export type KeyType = (typeof KEY_TYPES)[number];

/** What `lsort` and `lsearch` compare. */
export type Key = string | number;

/** The indices of an `-index` option, if they are plain enough for all versions to agree. */
export function readKeyPath(option: Value | undefined): readonly Value[] | undefined {
  const path = option ? itemsIfList(option) : [];
  return path?.every((index) => /^(?:end-)?(?:0|[1-9]\d{0,5})$|^end$/.test(index.text)) ? path : undefined;
}

export function selectKey(element: Value, path: readonly Value[], context: DataContext): Value | undefined {
  for (const index of path) {
    const items = readCountedItems(element, context);
    const position = items && readIndex(index, items.length - 1, context.version);
    if (!items || position === undefined) return undefined;
    if (!items[position]) throw new TclError(`element ${position} missing from sublist "${element.text}"`);
    element = items[position];
  }
  return element;
}

export function toKey(value: Value, type: KeyType, nocase: boolean, { version }: DataContext): Key | undefined {
  if (type === '-integer' || type === '-real') {
    if (!isComputable(value)) return undefined;
    if (type === '-real') return toDouble(expectNumber(value, version));
    const integer = expectInteger(value, version);
    return typeof integer === 'number' ? integer : undefined;
  }
  const text = value.text;
  if (!value.known || hasWideCharacter(text) || text.includes('\0')) return undefined;
  if ((nocase || type === '-dictionary') && !isAscii(text)) return undefined;
  return nocase && type === '-ascii' ? text.toLowerCase() : text;
}
