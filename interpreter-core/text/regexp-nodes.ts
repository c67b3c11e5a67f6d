/** Thrown for a pattern or text whose meaning is not modelled, and when a match has used up its steps. */
export class BeyondModel {}

export type CharacterTest = (code: number) => boolean;

export type Anchor =
  'textStart' | 'textEnd' | 'start' | 'lineStart' | 'lineEnd' | 'wordStart' | 'wordEnd' | 'wordEdge' | 'notWordEdge';

export type Preference = 'longest' | 'shortest' | undefined;

interface Traits {
  /** Which of its possible matches the node takes. */
  readonly prefers: Preference;
  /** Both preferences occur inside it. */
  readonly mixed: boolean;
  readonly captures: boolean;
}

export type Repeat = Traits & { kind: 'repeat'; body: RegexpNode; min: number; max: number };

export type RegexpNode =
  | (Traits & { kind: 'character'; test: CharacterTest })
  | (Traits & { kind: 'anchor'; anchor: Anchor })
  | (Traits & { kind: 'lookahead'; body: RegexpNode; negated: boolean })
  | (Traits & { kind: 'group'; body: RegexpNode; index: number })
  | (Traits & { kind: 'sequence'; items: readonly RegexpNode[] })
  | (Traits & { kind: 'choice'; items: readonly RegexpNode[] })
  | Repeat;

const PLAIN: Traits = { prefers: undefined, mixed: false, captures: false };

/** The first preference met is that of the whole. */
function traitsOf(parts: readonly RegexpNode[], own?: Preference): Traits {
  const prefers = own ?? parts.find((part) => part.prefers)?.prefers;
  const mixed = parts.some((part) => part.mixed || (part.prefers !== undefined && part.prefers !== prefers));
  return { prefers, mixed, captures: parts.some((part) => part.captures) };
}

export function character(test: CharacterTest): RegexpNode {
  return { kind: 'character', test, ...PLAIN };
}

export function anchor(anchor: Anchor): RegexpNode {
  return { kind: 'anchor', anchor, ...PLAIN };
}

export function lookahead(body: RegexpNode, negated: boolean): RegexpNode {
  return { kind: 'lookahead', body, negated, ...PLAIN };
}

export function group(body: RegexpNode, index: number): RegexpNode {
  return { kind: 'group', body, index, ...traitsOf([body]), captures: true };
}

export function sequence(items: readonly RegexpNode[]): RegexpNode {
  return { kind: 'sequence', items, ...traitsOf(items) };
}

export function choice(items: readonly RegexpNode[]): RegexpNode {
  return items.length === 1 ? items[0] : { kind: 'choice', items, ...traitsOf(items, 'longest') };
}

export function repeat(body: RegexpNode, min: number, max: number, prefers: Preference): RegexpNode {
  return { kind: 'repeat', body, min, max, ...traitsOf([body], prefers) };
}
