import type { BraceMemo } from './braces';

/** A stretch of a real file; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Both start at 1. Columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Text that the scanner can read: a file, or a script that the program put together. */
export interface Source {
  readonly text: string;
  /** Whether the text was computed, and so may hold holes for its unknown parts. */
  readonly generated: boolean;
  readonly braces?: BraceMemo;
  locate(start: number, end: number): Span;
}

export class SourceFile implements Source {
  readonly generated = false;
  readonly braces: BraceMemo = new Map();
  private lineStarts: number[] | undefined;

  /**
   * @param path absolute, with `/`
   * @param text as `source` sees it: no byte-order mark, LF line ends, cut at `^Z`
   * @param encoding how the bytes were decoded
   */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: string = 'utf-8',
  ) {}

  locate(start: number, end: number): Span {
    return { file: this, start, end };
  }

  position(offset: number): Position {
    const starts = this.starts();
    const index = lastAtOrBefore(starts, offset);
    return { line: index + 1, column: offset - starts[index] + 1 };
  }

  /** The span of a line, without its newline. */
  line(line: number): Span {
    const starts = this.starts();
    return this.locate(starts[line - 1], line < starts.length ? starts[line] - 1 : this.text.length);
  }

  get lineCount(): number {
    return this.starts().length;
  }

  private starts(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.lineStarts.push(at + 1);
      }
    }
    return this.lineStarts;
  }
}

/** The index of the last entry of a sorted list that is at most `offset`. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function spanText(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function spanKey(span: Span): string {
  return `${span.file.path}:${span.start}`;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}
