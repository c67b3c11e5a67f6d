import { MAX_TEXT_LENGTH } from '../limits';
import { isAscii } from '../text/comparison';
import { knownStretches } from '../values/holes';
import { TclError } from '../values/tcl-error';
import { EMPTY, Value } from '../values/value';
import { type CommandTable, clamp, isCountable, onKnownText, readCount, readIndex, readOptions } from './arguments';
import { afford, chargeItems, chargeText, readCountedItems } from './costs';
import type { DataCommand, DataContext } from './data-command';
import { Rewriter, joinValues, sliceValue } from './slices';

const BLANKS = ' \t\n\r';
/** What else is trimmed by default has changed between versions. */
const DOUBTFUL_BLANK = /[\s\0\x85\u180e\u200b\u2060]/;

/** The positions that two indices name in a text. */
function readRange(value: Value, from: Value, to: Value, context: DataContext): [number, number] | undefined {
  const first = readIndex(from, value.text.length - 1, context.version);
  // Compiled code never reads the second index after one like `end+1`.
  if (to !== from && /^end(?:\+|--)/.test(from.text)) return undefined;
  const last = readIndex(to, value.text.length - 1, context.version);
  return first === undefined || last === undefined ? undefined : [first, last];
}

function range([value, from, to = from]: readonly Value[], context: DataContext): Value | undefined {
  const bounds = readRange(value, from, to, context);
  return bounds && sliceValue(value, Math.max(bounds[0], 0), Math.min(bounds[1] + 1, value.text.length));
}

function splice(value: Value, start: number, end: number, replacement: Value): Value {
  return joinValues([sliceValue(value, 0, start), replacement, sliceValue(value, end, value.text.length)]);
}

function replace([value, from, to, replacement = EMPTY]: readonly Value[], context: DataContext): Value | undefined {
  // Patch releases disagree on the empty string.
  const bounds = isCountable(value, context) && value.size > 0 ? readRange(value, from, to, context) : undefined;
  if (!bounds) return undefined;
  const start = Math.max(bounds[0], 0);
  const end = Math.min(bounds[1] + 1, value.text.length);
  if (start < end) return splice(value, start, end, replacement);
  // Compiled code in 8.6 repeats part of the text when such a range is empty.
  return from.text.startsWith('end') === to.text.startsWith('end') ? value : undefined;
}

function insert([value, index, insertion]: readonly Value[], context: DataContext): Value | undefined {
  const position = isCountable(value, context) ? readIndex(index, value.text.length, context.version) : undefined;
  if (position === undefined) return undefined;
  const at = clamp(position, 0, value.text.length);
  return splice(value, at, at, insertion);
}

function repeat([value, times]: readonly Value[], context: DataContext): Value | undefined {
  const count = readCount(times, context.version);
  if (count === undefined || count * value.text.length > MAX_TEXT_LENGTH) return undefined;
  chargeText(context, count * value.size);
  return Value.of(value.text.repeat(Math.max(count, 0)));
}

function trimmer(trimsStart: boolean, trimsEnd: boolean): DataCommand {
  return onKnownText(([value, characters]) => {
    const text = value.text;
    const trimmed = new Set(characters?.text ?? BLANKS);
    let start = 0;
    let end = text.length;
    while (trimsStart && start < end && trimmed.has(text[start])) start++;
    while (trimsEnd && start < end && trimmed.has(text[end - 1])) end--;
    const edges = (trimsStart ? text.charAt(start) : '') + (trimsEnd ? text.charAt(end - 1) : '');
    return !characters && start < end && DOUBTFUL_BLANK.test(edges) ? undefined : sliceValue(value, start, end);
  });
}

function caseChanger(change: (text: string) => string): DataCommand {
  return ([value, from, to = from], context) => {
    chargeText(context, value.size);
    if (!knownStretches(value.text).every(isAscii)) return undefined;
    if (!from) return Value.of(change(value.text));
    const bounds = value.known ? readRange(value, from, to, context) : undefined;
    if (!bounds || bounds[0] < 0) return undefined;
    const start = bounds[0];
    const end = bounds[1] + 1;
    const text = value.text;
    return start < end ? Value.of(text.slice(0, start) + change(text.slice(start, end)) + text.slice(end)) : value;
  };
}

function map(args: readonly Value[], context: DataContext): Value | undefined {
  const [mapping, template] = args.slice(-2);
  const nocase = args.length > 2;
  if (nocase && !readOptions(args.slice(0, -2), ['-nocase'])) return undefined;
  const pairs = readCountedItems(mapping, context);
  if (pairs && pairs.length % 2 === 1) throw new TclError('char map list unbalanced');
  const keyValues = pairs?.filter((_, index) => index % 2 === 0);
  if (!pairs || !keyValues?.every((key) => key.known) || !isCountable(template, context)) return undefined;
  if (nocase && ![template, ...keyValues].every((value) => isAscii(value.text))) return undefined;

  const [text, ...keys] = [template, ...keyValues].map((value) => (nocase ? value.text.toLowerCase() : value.text));
  if (!afford(context, text.length * keys.reduce((sum, key) => sum + key.length + 1, 0))) return undefined;
  const rewriter = new Rewriter(template);
  let replacements = 0;
  for (let at = 0; at < text.length && !rewriter.overflowed;) {
    const found = keys.findIndex((key) => key !== '' && text.startsWith(key, at));
    if (found < 0) at++;
    else {
      rewriter.replace(at, (at += keys[found].length), pairs[2 * found + 1]);
      replacements++;
    }
  }
  chargeItems(context, replacements);
  return rewriter.finish();
}

export const STRING_EDITS: CommandTable = {
  'string cat': joinValues,
  'string index': onKnownText(range),
  'string insert': insert,
  'string map': map,
  'string range': onKnownText(range),
  'string repeat': repeat,
  'string replace': replace,
  'string reverse': onKnownText(([value]) => Value.of(value.text.split('').reverse().join(''))),
  'string tolower': caseChanger((text) => text.toLowerCase()),
  'string totitle': onKnownText(caseChanger((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase())),
  'string toupper': caseChanger((text) => text.toUpperCase()),
  'string trim': trimmer(true, true),
  'string trimleft': trimmer(true, false),
  'string trimright': trimmer(false, true),
};
