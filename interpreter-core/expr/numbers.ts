import { TclError } from '../values/tcl-error';
import { UNKNOWN, Value } from '../values/value';
import type { TclVersion } from '../version';

/** A `number` whenever it is a safe integer, so that everyday arithmetic allocates nothing. */
export type Integer = number | bigint;

/** Boxed, because Tcl tells 2.0 from 2. */
export class Double {
  constructor(readonly value: number) {}
}

export type TclNumber = Integer | Double;

/** Largest integer that is computed. Wide enough for any double, and one operation still costs about one step. */
export const MAX_INTEGER_BITS = 2048;

const MAX_SAFE_DIGITS = 15;
const INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i;
const DECIMAL_FRACTION = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const NOT_FINITE = /^([-+]?)(?:(inf|infinity)|nan(?:\([\da-f ]{1,13}\))?)$/i;
const NUMBER_START = /^[ \t-\r]*[-+]?[\d.iInN]/;
const FOREIGN_CHARACTER = /[^\t-\r -~]/;
const BOOLEAN_WORDS = /^(?:(t|tr|tru|true|y|ye|yes|on)|f|fa|fal|fals|false|n|no|of|off)$/i;

/** Known, and not so long a number that reading it would be costly. */
export function isComputable(value: Value): boolean {
  return value.known && (value.size <= MAX_INTEGER_BITS || !NUMBER_START.test(value.text));
}

/** Undefined if the text is no number. An integer that is not `isComputable` is only approximated, as a double. */
export function parseNumber(text: string, version: TclVersion): TclNumber | undefined {
  const plain = parsePlainInteger(text);
  if (plain !== undefined) return plain;
  if (!NUMBER_START.test(text) || FOREIGN_CHARACTER.test(text)) return undefined;
  const bare = version === '9.0' ? withoutTcl9Notation(text.trim()) : text.trim();
  const integer = INTEGER.exec(bare);
  if (integer) return parseDigits(integer[2], integer[1] === '-', version);
  if (DECIMAL_FRACTION.test(bare)) return new Double(Number(bare));
  const special = NOT_FINITE.exec(bare);
  if (!special) return undefined;
  return new Double(special[2] ? Number(`${special[1]}Infinity`) : NaN);
}

function parsePlainInteger(text: string): number | undefined {
  if (text.length === 0 || text.length > MAX_SAFE_DIGITS || (text[0] === '0' && text.length > 1)) return undefined;
  let integer = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    integer = integer * 10 + digit;
  }
  return integer;
}

/** Drops the `0d` prefix and the underscores between digits. */
function withoutTcl9Notation(text: string): string {
  if (/^[-+]?0x/i.test(text)) return text.replace(/(?<=[\da-f])_+(?=[\da-f])/gi, '');
  if (/^[-+]?0_+[xobd]/i.test(text)) return text;
  return text.replace(/(?<=\d)_+(?=\d)/g, '').replace(/^([-+]?)0d(?=\d+$)/i, '$1');
}

function parseDigits(digits: string, negative: boolean, version: TclVersion): TclNumber | undefined {
  const isOldOctal = version !== '9.0' && /^0\d/.test(digits);
  if (isOldOctal && /[89]/.test(digits)) return undefined;
  const literal = isOldOctal ? `0o${digits}` : digits;
  const rough = Number(literal);
  if (Number.isSafeInteger(rough)) return negative ? 0 - rough : rough;
  if (digits.length > MAX_INTEGER_BITS) return new Double(negative ? -rough : rough);
  return negative ? -BigInt(literal) : BigInt(literal);
}

/** Safe integers only. */
export function toInteger(text: string, version: TclVersion): number | undefined {
  const parsed = parseNumber(text, version);
  return typeof parsed === 'number' ? parsed : undefined;
}

/** The truth of `yes`, `off` and the like. */
export function parseBooleanWord(text: string): boolean | undefined {
  const word = BOOLEAN_WORDS.exec(text);
  return word ? word[1] !== undefined : undefined;
}

/** Undefined if the text is neither a boolean nor a number. */
export function toBoolean(text: string, version: TclVersion): boolean | undefined {
  const parsed = parseNumber(text, version);
  if (parsed === undefined) return parseBooleanWord(text);
  if (!(parsed instanceof Double)) return parsed !== 0;
  return Number.isNaN(parsed.value) ? undefined : parsed.value !== 0;
}

/** The value must be `isComputable`. */
export function expectInteger(value: Value, version: TclVersion): Integer {
  const parsed = parseNumber(value.text, version);
  if (parsed === undefined || parsed instanceof Double) throw new TclError(`expected integer but got "${value.text}"`);
  return parsed;
}

/** The value must be `isComputable`. */
export function expectNumber(value: Value, version: TclVersion): TclNumber {
  const parsed = parseNumber(value.text, version);
  if (parsed === undefined) throw new TclError(`expected floating-point number but got "${value.text}"`);
  if (isNotANumber(parsed)) throw new TclError('floating point value is Not a Number');
  return parsed;
}

export function isNotANumber(number: TclNumber): boolean {
  return number instanceof Double && Number.isNaN(number.value);
}

export function toDouble(number: TclNumber): number {
  return number instanceof Double ? number.value : Number(number);
}

/** JavaScript compares a bigint with a double exactly, as Tcl does. */
export function unboxed(number: TclNumber): number | bigint {
  return number instanceof Double ? number.value : number;
}

export function bitLength(integer: Integer): number {
  return (integer < 0 ? -integer : integer).toString(2).length;
}

/** The number as Tcl prints it. Throws for NaN, which no expression may yield. */
export function fromNumber(number: TclNumber): Value {
  if (number instanceof Double) return fromDouble(number.value);
  return typeof number === 'bigint' && bitLength(number) > MAX_INTEGER_BITS ? UNKNOWN : Value.of(String(number));
}

export function fromDouble(double: number): Value {
  if (Number.isNaN(double)) throw new TclError('domain error: argument not in valid range');
  if (!Number.isFinite(double)) return Value.of(double > 0 ? 'Inf' : '-Inf');
  if (double === 0) return Value.of(Object.is(double, -0) ? '-0.0' : '0.0');
  const magnitude = Math.abs(double);
  // For some long powers of two, Tcl prints other digits than the shortest that read back the same.
  if ((magnitude > 2 ** 53 || magnitude < 2 ** -20) && 2 ** Math.round(Math.log2(magnitude)) === magnitude)
    return UNKNOWN;
  if (magnitude < 1e-4 || magnitude >= 1e17) return Value.of(double.toExponential());
  return Value.of(Number.isInteger(double) ? `${double}.0` : String(double));
}

/** What `expr` gives for a lone operand: a number in its usual form, anything else as it is. */
export function normalizeResult(value: Value, version: TclVersion): Value {
  if (!value.known) return couldBecomeNumber(value.text) ? UNKNOWN : value;
  if (!isComputable(value)) return UNKNOWN;
  if (parsePlainInteger(value.text) !== undefined) return value;
  const parsed = parseNumber(value.text, version);
  return parsed === undefined ? value : fromNumber(parsed);
}

/** Whether the known parts leave that open. A lone hole is kept as it is, with all that is known about it. */
function couldBecomeNumber(partial: string): boolean {
  return partial.length > 1 && !/[ghjklmpqrsuvwz:/,=]/i.test(partial);
}
