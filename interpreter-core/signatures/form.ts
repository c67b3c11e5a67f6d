import { roleNamed } from './roles';
import type { FormRow } from './row';
import type { Role } from './signature';
import { type UsageOptions, type UsagePart, type UsageWord, parseUsage, showUsage, splitVersion } from './usage';
import { type Term, Vocabulary } from './vocabulary';

/** How many words are still to come from a step on. */
interface Extent {
  readonly id: number;
  readonly fewest: number;
  readonly most: number;
}

export interface WordStep extends Extent {
  readonly kind: 'word';
  readonly role: Role | undefined;
  readonly roleNeeds: string | undefined;
  readonly excluded: string | undefined;
  readonly isOptionValue: boolean;
  readonly next: Step;
}

interface ForkStep extends Extent {
  readonly kind: 'fork';
  preferred: Step;
  readonly other: Step;
}

export interface Choice extends Term {
  readonly next: Step;
}

/** A keyword, or a run of options. */
export interface ChoiceStep extends Extent {
  readonly kind: 'choice';
  choices: Vocabulary<Choice>;
  /** Where an option that is not listed leads, if such are accepted. */
  unlisted: Step | undefined;
  /** What follows the options. A keyword has no way round it. */
  readonly exit: Step | undefined;
  /** The options go on for as long as words start with a dash. */
  readonly takesAllDashes: boolean;
}

export type Step = WordStep | ForkStep | ChoiceStep | (Extent & { readonly kind: 'end' });

const NO_CHOICES = new Vocabulary<Choice>([], true);

/** A usage string compiled to a graph of steps, in which each path to the end is one way to read a call. */
export class Form {
  readonly start: Step;
  readonly shown: string;
  /** The most words that it takes besides options. */
  readonly mostOperands: number;
  /** The words that each option takes up, by name. */
  readonly optionWidths = new Map<string, number>();
  /** The final word, if it names a variable that is set. */
  readonly finalOutput: { readonly role: Role; readonly repeats: boolean } | undefined;
  /** Only the number of words matters, not their text. */
  countsOnly = true;
  stepCount = 0;

  constructor(readonly row: FormRow) {
    const parts = parseUsage(row.usage);
    this.start = this.sequence(parts, { kind: 'end', ...this.extent(0, 0) });
    this.shown = row.shown ?? showUsage(parts);
    this.mostOperands = mostOperands(parts);
    this.finalOutput = finalOutput(parts, false);
  }

  private extent(fewest: number, most: number): Extent {
    return { id: this.stepCount++, fewest, most };
  }

  private sequence(parts: readonly UsagePart[], end: Step): Step {
    return parts.reduceRight((next: Step, part) => this.part(part, next), end);
  }

  private part(part: UsagePart, next: Step): Step {
    if ('options' in part) return this.options(part, next);
    if ('label' in part) return part.keywords ? this.keyword(part.keywords, next) : this.word(part, next, false);
    if (part.repeats) {
      const loop: ForkStep = { kind: 'fork', ...this.extent(next.fewest, Infinity), preferred: next, other: next };
      loop.preferred = this.sequence(part.parts, loop);
      return loop;
    }
    const preferred = this.sequence(part.parts, next);
    return { kind: 'fork', ...this.extent(next.fewest, preferred.most), preferred, other: next };
  }

  private word(word: UsageWord | undefined, next: Step, isOptionValue: boolean): WordStep {
    const { role, roleNeeds, excluded } = word ?? {};
    if (excluded) this.countsOnly = false;
    const extent = this.extent(next.fewest + 1, next.most + 1);
    const named = role === undefined ? undefined : roleNamed(role);
    return { kind: 'word', ...extent, role: named, roleNeeds, excluded, isOptionValue, next };
  }

  private keyword(keywords: readonly string[], next: Step): Step {
    const step = this.choice(this.extent(next.fewest + 1, next.most + 1), undefined, false);
    const choices = keywords.map((keyword) => ({ ...splitVersion(keyword), next }));
    step.choices = new Vocabulary(choices, this.row.exact ?? false);
    return step;
  }

  private options({ options, acceptsOthers }: UsageOptions, exit: Step): Step {
    const repeats = acceptsOthers || options.length > 1;
    const most = repeats ? Infinity : exit.most + (options[0].value ? 2 : 1);
    const takesAllDashes = options.some(({ name }) => name.label === '--');
    const step = this.choice(this.extent(exit.fewest, most), exit, takesAllDashes);
    const choices = options.map(({ name, value }): Choice => {
      const after = repeats && name.label !== '--' ? step : exit;
      this.optionWidths.set(name.label, value ? 2 : 1);
      return { name: name.label, since: name.since, next: value ? this.word(value, after, true) : after };
    });
    step.choices = new Vocabulary(choices, this.row.exact ?? false);
    if (acceptsOthers) step.unlisted = this.word(undefined, step, true);
    return step;
  }

  private choice(extent: Extent, exit: Step | undefined, takesAllDashes: boolean): ChoiceStep {
    this.countsOnly = false;
    return { kind: 'choice', ...extent, choices: NO_CHOICES, unlisted: undefined, exit, takesAllDashes };
  }
}

function mostOperands(parts: readonly UsagePart[]): number {
  let most = 0;
  for (const part of parts) {
    if ('label' in part) most++;
    else if ('options' in part ? part.acceptsOthers : part.repeats) return Infinity;
    else if ('parts' in part) most += mostOperands(part.parts);
  }
  return most;
}

function finalOutput(parts: readonly UsagePart[], repeats: boolean): Form['finalOutput'] {
  const last = parts.at(-1);
  if (!last || 'options' in last) return undefined;
  if ('parts' in last) return finalOutput(last.parts, last.repeats);
  return last.role === 'out' ? { role: roleNamed(last.role), repeats } : undefined;
}
