import { HOLE, QUOTED_HOLE } from './holes';

const SPECIAL = /[\s{}[\]$";\\]/;
const PREFERS_BRACES = /^[{"]|[ \t\n\r\v\f[$;\\]/;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\v': '\\v', '\f': '\\f' };

/** Quotes one list element as Tcl does. Only the first element of a list must hide a leading `#`. */
export function quoteElement(text: string, isFirst: boolean): string {
  if (text === '') return '{}';
  const hidesHash = isFirst && text[0] === '#';
  if (!hidesHash && !SPECIAL.test(text)) {
    return text.includes(QUOTED_HOLE) ? `{${text}}` : text.replaceAll(HOLE, QUOTED_HOLE);
  }
  if (!fitsInBraces(text)) {
    const escaped = text.replace(/[ \t\n\r\v\f{}[\]$";\\]/g, (char) => ESCAPES[char] ?? `\\${char}`);
    return (hidesHash ? '\\' : '') + escaped.replaceAll(HOLE, QUOTED_HOLE);
  }
  if (hidesHash || PREFERS_BRACES.test(text)) return `{${text}}`;
  return text.replace(/["\]]/g, '\\$&').replaceAll(HOLE, QUOTED_HOLE);
}

function fitsInBraces(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '{') depth++;
    else if (char === '}' && --depth < 0) return false;
    else if (char === '\\' && (++at === text.length || text[at] === '\n')) return false;
  }
  return depth === 0;
}
