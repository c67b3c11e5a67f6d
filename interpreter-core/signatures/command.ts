import type { TclVersion } from '../version';
import { Form } from './form';
import type { Availability, EnsembleRow, Row } from './row';
import { CallShape } from './signature';
import { Vocabulary } from './vocabulary';

/** Written in C, a library proc that is there from the start, or one that is loaded on its first call. */
export type Origin = 'native' | 'library' | 'autoLoaded';

/** Where a command or subcommand stands in a call. */
export interface Position {
  readonly path: string;
  readonly depth: number;
  /** The index of its first argument. */
  readonly start: number;
  /** The words up to there, as its usage shows them. */
  readonly lead: string;
}

let shapesMade = 0;

/** A command or subcommand. Its row is compiled when it is first called. */
export class Signature implements Availability {
  readonly since?: TclVersion;
  readonly removedIn?: TclVersion;
  readonly instead?: string;
  readonly ensemble: EnsembleRow | undefined;
  private plain: CallShape | undefined = undefined;
  /** Shapes by number of arguments, if nothing else decides them, for the version last asked about. */
  private shapes: CallShape[] = [];
  private shapesVersion: TclVersion | undefined = undefined;
  private isCounted: boolean | undefined = undefined;
  private compiledForms: readonly Form[] | undefined = undefined;
  private compiledSubcommands: Vocabulary<Signature> | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly row: Row,
    readonly origin: Origin,
    readonly position: Position = { path: name, depth: 0, start: 0, lead: name },
  ) {
    const { since, removedIn, instead }: Availability = typeof row === 'string' ? {} : row;
    this.since = since;
    this.removedIn = removedIn;
    this.instead = instead;
    this.ensemble = typeof row !== 'string' && 'subcommands' in row ? row : undefined;
  }

  /** The shape of every sound call without roles. */
  get plainShape(): CallShape {
    return (this.plain ??= new CallShape(shapesMade++, this.position.path, this.position.depth));
  }

  /** For an ensemble, the forms that have no subcommand. */
  get forms(): readonly Form[] {
    return (this.compiledForms ??= compileForms(this.row));
  }

  /** Whether the number of words alone tells how a call reads. */
  get countsOnly(): boolean {
    return (this.isCounted ??= this.forms.every((form) => form.countsOnly));
  }

  get subcommands(): Vocabulary<Signature> {
    return (this.compiledSubcommands ??= new Vocabulary(
      Object.entries(this.ensemble?.subcommands ?? {}).map(
        ([name, row]) => new Signature(name, row, this.origin, this.positionOf(name)),
      ),
      this.ensemble?.exact ?? false,
    ));
  }

  shapesByCount(version: TclVersion | undefined): CallShape[] {
    if (version !== this.shapesVersion) this.shapes = [];
    this.shapesVersion = version;
    return this.shapes;
  }

  private positionOf(subcommand: string): Position {
    const { path, depth, start, lead } = this.position;
    const after = this.ensemble?.after;
    if (after) return { path, depth, start: start + 2, lead: `${lead} ${after} ${subcommand}` };
    return { path: `${path} ${subcommand}`, depth: depth + 1, start: start + 1, lead: `${lead} ${subcommand}` };
  }
}

function compileForms(row: Row): Form[] {
  if (typeof row === 'string') return [new Form({ usage: row })];
  if ('forms' in row) return row.forms.map((form) => new Form(typeof form === 'string' ? { usage: form } : form));
  if ('subcommands' in row) return row.otherwise ? compileForms(row.otherwise.usage) : [];
  // The versions of a lone form are those of its command.
  return [new Form({ ...row, since: undefined, removedIn: undefined })];
}
