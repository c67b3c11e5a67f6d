import { MAX_TEXT_LENGTH, MAX_TRACKED_PIECES } from '../limits';
import { BACKSLASH, NEWLINE, SPACE, TAB } from '../syntax/characters';
import { EMPTY, UNKNOWN, Value } from '../values/value';

/** Part of a value's text that keeps its place in the source, so that it still has lines when run as a script. */
export function sliceValue(value: Value, start: number, end: number): Value {
  if (start >= end) return EMPTY;
  if (end - start === value.text.length) return value;
  const pieces = value.provenance?.pieces;
  if (pieces) return slicePieces(pieces, start, end);
  const text = value.text.slice(start, end);
  if (!value.source || !value.isVerbatim) return Value.of(text);
  const slice = Value.verbatim(value.source, sourceOffset(value, start), sourceOffset(value, end), value.isBraced);
  // A cut between two backslashes changes what the rest means.
  return slice.text === text ? slice : Value.of(text);
}

function slicePieces(pieces: readonly Value[], start: number, end: number): Value {
  const slices: Value[] = [];
  let offset = 0;
  for (const piece of pieces) {
    const slice = sliceValue(piece, Math.max(start - offset, 0), Math.min(end - offset, piece.text.length));
    if (slice !== EMPTY) slices.push(slice);
    offset += piece.text.length;
  }
  return joinValues(slices);
}

/** In braces, a backslash-newline and the blanks after it are one character of the text. */
function sourceOffset(value: Value, offset: number): number {
  if (value.end - value.start === value.text.length) return value.start + offset;
  const source = value.source?.text ?? '';
  let at = value.start;
  let isEscaped = false;
  for (let count = 0; count < offset; count++) {
    isEscaped = !isEscaped && source.charCodeAt(at) === BACKSLASH;
    at++;
    if (!isEscaped || source.charCodeAt(at) !== NEWLINE) continue;
    isEscaped = false;
    do at++;
    while (at < value.end && (source.charCodeAt(at) === SPACE || source.charCodeAt(at) === TAB));
  }
  return at;
}

/** The texts one after another. A lone piece stays the value that it was. */
export function joinValues(values: readonly Value[]): Value {
  const pieces = values.filter((value) => value.size > 0);
  return pieces.length <= 1 ? (pieces[0] ?? EMPTY) : Value.concatenate(pieces);
}

/** Builds a copy of a template with some stretches replaced, from left to right. */
export class Rewriter {
  private readonly pieces: Value[] = [];
  private copied = 0;
  private length = 0;

  constructor(private readonly template: Value) {}

  /** Whether the result is already too long to keep. */
  get overflowed(): boolean {
    return this.length > MAX_TEXT_LENGTH;
  }

  replace(start: number, end: number, replacement: Value): void {
    this.copyUpTo(start);
    this.add(replacement);
    this.copied = end;
  }

  finish(): Value {
    this.copyUpTo(this.template.text.length);
    return this.overflowed ? UNKNOWN : joinValues(this.pieces);
  }

  private copyUpTo(end: number): void {
    if (end <= this.copied) return;
    const keepsPlace = this.pieces.length < MAX_TRACKED_PIECES;
    this.add(
      keepsPlace ? sliceValue(this.template, this.copied, end) : Value.of(this.template.text.slice(this.copied, end)),
    );
  }

  private add(piece: Value): void {
    this.length += piece.size;
    if (!this.overflowed && piece.size > 0) this.pieces.push(piece);
  }
}
