import type { TclVersion } from '../version';
import { splitWords } from './row';

/** A word of a usage string, with its marks taken apart. */
export interface UsageWord {
  readonly label: string;
  readonly since: TclVersion | undefined;
  readonly keywords: readonly string[] | undefined;
  readonly excluded: string | undefined;
  readonly role: string | undefined;
  readonly roleNeeds: string | undefined;
}

/** Words between question marks. */
export interface UsageGroup {
  readonly parts: UsagePart[];
  repeats: boolean;
}

/** Neighbouring groups that each start with an option's name. */
export interface UsageOptions {
  readonly options: { readonly name: UsageWord; readonly value: UsageWord | undefined }[];
  acceptsOthers: boolean;
}

export type UsagePart = UsageWord | UsageGroup | UsageOptions;

const ANY_OPTION = '-option';
const MOST_OPTIONS_SHOWN = 4;
const MARKED_WORD = /^(?<text>[^:!]*)(?:!(?<excluded>\w+))?(?::(?<role>\w+)(?:\((?<needs>.*)\))?)?$/;

/** Reads the notation described at `FormRow`. */
export function parseUsage(usage: string): UsagePart[] {
  const open: UsageGroup[] = [{ parts: [], repeats: false }];
  for (const token of splitWords(usage)) {
    const start = token.search(/[^?]/);
    const end = token.search(/\?*$/);
    for (let mark = 0; mark < start; mark++) open.push({ parts: [], repeats: false });
    const text = token.slice(start, end);
    if (text === '...') open[open.length - 1].repeats = true;
    else open[open.length - 1].parts.push(parseWord(text));
    for (let mark = end; mark < token.length; mark++) {
      const [closed] = open.splice(-1);
      addGroup(open[open.length - 1].parts, closed);
    }
  }
  if (open.length !== 1) throw new Error(`Unbalanced question marks in the usage "${usage}"`);
  return open[0].parts;
}

/** Splits `name@8.6`. */
export function splitVersion(text: string): { name: string; since: TclVersion | undefined } {
  const [name, since] = text.split('@');
  return { name, since: since as TclVersion | undefined };
}

function parseWord(token: string): UsageWord {
  const { text = token, excluded, role, needs } = MARKED_WORD.exec(token)?.groups ?? {};
  const marks = { excluded, role, roleNeeds: needs };
  if (!/[=|]/.test(text)) {
    const { name, since } = splitVersion(text);
    return { label: name, since, keywords: undefined, ...marks };
  }
  const [label, keywords = label] = text.split('=');
  return { label: label || keywords, since: undefined, keywords: keywords.split('|'), ...marks };
}

function addGroup(parts: UsagePart[], group: UsageGroup): void {
  const [name, value] = group.parts;
  const previous = parts.at(-1);
  const run = previous && 'options' in previous ? previous : undefined;
  if (!('label' in name) || !name.label.startsWith('-') || name.keywords) parts.push(group);
  else if (name.label !== ANY_OPTION) {
    const option = { name, value: value && 'label' in value ? value : undefined };
    if (run) run.options.push(option);
    else parts.push({ options: [option], acceptsOthers: false });
  } else if (run) run.acceptsOthers = true;
  else parts.push(group);
}

/** The usage as Tcl would print it, without the marks. */
export function showUsage(parts: readonly UsagePart[]): string {
  return parts.map(showPart).join(' ');
}

function showPart(part: UsagePart): string {
  if ('label' in part) return part.label;
  if ('parts' in part) return `?${showUsage(part.parts)}${part.repeats ? ' ...' : ''}?`;
  if (part.acceptsOthers) return '?-option value ...?';
  if (part.options.length > MOST_OPTIONS_SHOWN) return '?-option ...?';
  return part.options.map(({ name, value }) => `?${name.label}${value ? ` ${value.label}` : ''}?`).join(' ');
}
