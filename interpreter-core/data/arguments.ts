import { isComputable, parseNumber, toInteger } from '../expr/numbers';
import { hasWideCharacter } from '../text/comparison';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';
import type { TclVersion } from '../version';
import { chargeText } from './costs';
import type { DataCommand, DataContext } from './data-command';

export type CommandTable = Readonly<Record<string, DataCommand>>;

/** Beyond this, the arithmetic on counts and indices overflows in some Tcl versions. */
const MAX_INDEX = 2 ** 30;

const INDEX_SUM = /^([-+]?\w+)([-+])([-+]?\w+)$/;

/** A command that has an answer only when every argument is known and its characters count alike in every Tcl. */
export function onKnownText(command: DataCommand): DataCommand {
  return (args, context) => {
    for (const arg of args) if (!isCountable(arg, context)) return undefined;
    return command(args, context);
  };
}

export function isCountable(value: Value, context: DataContext): boolean {
  if (!value.known) return false;
  chargeText(context, value.size);
  return !hasWideCharacter(value.text);
}

/** The name that the word spells or uniquely abbreviates. */
export function matchName<Name extends string>(word: Value, names: readonly Name[]): Name | undefined {
  const candidates = names.filter((name) => name.startsWith(word.text));
  return candidates.length === 1 ? candidates[0] : candidates.find((name) => name === word.text);
}

/** Each option with its value, or with itself if it takes none. Undefined if any of them is not understood. */
export function readOptions<Name extends string>(
  words: readonly Value[],
  names: readonly Name[],
  valued: readonly Name[] = [],
): Map<Name, Value> | undefined {
  const options = new Map<Name, Value>();
  for (let at = 0; at < words.length; at++) {
    const name = matchName(words[at], names);
    if (name === undefined || (valued.includes(name) && ++at === words.length) || !words[at].known) return undefined;
    options.delete(name);
    options.set(name, words[at]);
  }
  return options;
}

/** Of options that exclude each other, the one given last. */
export function lastGiven<Name extends string>(
  options: ReadonlyMap<string, Value>,
  rivals: readonly Name[],
): Name | undefined {
  return [...options.keys()].findLast((name): name is Name => rivals.some((rival) => rival === name));
}

export function readCount(count: Value, version: TclVersion): number | undefined {
  if (!isComputable(count)) return undefined;
  const parsed = parseNumber(count.text, version);
  if (parsed === undefined) throw new TclError(`expected integer but got "${count.text}"`);
  return typeof parsed === 'number' && Math.abs(parsed) <= MAX_INDEX ? parsed : undefined;
}

/** The position that an index such as `3`, `end-1` or `2+1` names, when `end` is `last`. It may be out of range. */
export function readIndex(index: Value, last: number, version: TclVersion): number | undefined {
  if (!isComputable(index)) return undefined;
  const text = index.text;
  if (text === 'end') return last;
  const small = (digits: string): number => {
    const integer = toInteger(digits, version);
    return integer !== undefined && Math.abs(integer) < MAX_INDEX ? integer : NaN;
  };
  const sum = INDEX_SUM.exec(text);
  const position = sum
    ? (sum[1] === 'end' ? last : small(sum[1])) + small(sum[3]) * (sum[2] === '-' ? -1 : 1)
    : small(text);
  if (!Number.isNaN(position)) return position;
  // Huge numbers, inner white space and abbreviations of `end` are accepted by some versions only.
  if (/\w{8}|\s|^en?$/.test(text)) return undefined;
  throw new TclError(`bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?`);
}

export function clamp(position: number, least: number, most: number): number {
  return Math.max(least, Math.min(position, most));
}
