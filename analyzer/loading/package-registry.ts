import type { PackageRequest } from '../../interpreter-core/evaluator/loader';
import { meets } from '../../interpreter-core/evaluator/package-stub';
import { Frame } from '../../interpreter-core/state/frame';
import { scalar } from '../../interpreter-core/state/variable';
import { Command } from '../../interpreter-core/syntax/nodes';
import type { SourceFile } from '../../interpreter-core/syntax/source';
import { dirname, joinPath, tail } from '../../interpreter-core/text/paths';
import { compareVersions, isStable, isVersion } from '../../interpreter-core/text/versions';
import { listOfTexts } from '../../interpreter-core/values/list';
import { Value } from '../../interpreter-core/values/value';
import type { Project } from '../project';
import type { Program } from './program';
import { sourceFile } from './sourcing';

/** One way to load one version of a package. */
export interface PackageEntry {
  readonly name: string;
  /** Undefined for a file that provides a version which it computes. */
  readonly version: string | undefined;
  readonly script: Value;
  readonly site: Command;
  /** It comes from a `pkgIndex.tcl`, and so is loaded and checked even if nothing requires it. */
  readonly indexed: boolean;
  readonly module: boolean;
}

const MODULE_NAME = /^(\w+)-(\d[\d.ab]*)\.tm$/;
const PROVIDE = /^[ \t]*package[ \t]+provide[ \t]+([\w:.-]+)[ \t]+(\S+)/gm;

/** The packages that the project has, wherever they are: how `auto_path` is set where it runs is mostly unknown. */
export class PackageRegistry {
  private readonly byName = new Map<string, PackageEntry[]>();
  /** Those that only a `package provide` or a module's file name tells of. */
  private readonly unindexed = new Map<string, PackageEntry[]>();
  private readonly modules = new Map<string, SourceFile[]>();
  private readonly scanned = new Set<string>();
  private providersRead = false;

  constructor(private readonly project: Project) {}

  get indexedEntries(): PackageEntry[] {
    return [...this.byName.values()].flat().filter((entry) => entry.indexed);
  }

  register(entry: PackageEntry): void {
    const entries = this.byName.get(entry.name) ?? [];
    const isRepeat = entries.some((other) => other.site === entry.site && other.version === entry.version);
    if (!isRepeat && entries.length < MAX_VERSIONS) this.byName.set(entry.name, [...entries, entry]);
  }

  /** Takes note of a file if it is a package index or a module. */
  consider(path: string): void {
    const name = tail(path);
    const module = MODULE_NAME.exec(name);
    if ((name !== 'pkgIndex.tcl' && !module) || this.scanned.has(path)) return;
    this.scanned.add(path);
    const file = this.project.input.fileSystem.read(path);
    if (file && module) this.modules.set(module[1], [...(this.modules.get(module[1]) ?? []), file]);
    else if (file) this.readIndex(file);
  }

  /** As Tcl scans a folder on `auto_path`: itself and one level down. */
  scanDirectory(directory: string, depth: number = 1): void {
    if (this.scanned.has(`${directory}/${depth}`)) return;
    this.scanned.add(`${directory}/${depth}`);
    const { fileSystem } = this.project.input;
    for (const name of fileSystem.list(directory) ?? []) {
      const path = joinPath(directory, name);
      this.consider(path);
      if (depth > 0 && !name.includes('.tcl') && fileSystem.kind(path) === 'directory')
        this.scanDirectory(path, depth - 1);
    }
  }

  /** Every version that the project has, those nearest to the program first. */
  candidates(name: string, program: Program): PackageEntry[] {
    const directories = program.autoLoader.directories();
    for (const directory of directories) this.scanDirectory(directory);
    let entries = [...this.moduleEntries(name), ...(this.byName.get(name) ?? [])];
    if (entries.length === 0) entries = this.providers(name);
    const isOnPath = ({ site }: PackageEntry): boolean => {
      const folder = dirname(site.source.locate(0, 0).file.path);
      return directories.includes(folder) || directories.includes(dirname(folder));
    };
    return entries.length > 1 && entries.some(isOnPath)
      ? entries.filter((entry) => entry.module || isOnPath(entry))
      : entries;
  }

  private readIndex(file: SourceFile): void {
    this.project.load('index', file.locate(0, 0), (program) => {
      const { interp } = program;
      const frame = new Frame('proc', interp.namespace, interp.frame);
      frame.variable('dir').value = scalar(Value.of(dirname(file.path)));
      interp.inFrame(frame, () => sourceFile(program, file));
      frame.finished = true;
    });
  }

  private moduleEntries(name: string): PackageEntry[] {
    const parts = name.split('::');
    const files = this.modules.get(parts[parts.length - 1]) ?? [];
    return files.flatMap((file) => {
      const version = MODULE_NAME.exec(tail(file.path))?.[2] ?? '';
      if (!isVersion(version) || !file.path.endsWith(`/${parts.join('/')}-${version}.tm`)) return [];
      const key = `${name} ${file.path}`;
      if (!this.unindexed.has(key)) this.unindexed.set(key, [entryForFile(name, version, file, 0, true)]);
      return this.unindexed.get(key) ?? [];
    });
  }

  private providers(name: string): PackageEntry[] {
    if (!this.providersRead) {
      this.providersRead = true;
      for (const file of this.project.files) {
        if (!file.text.includes('provide')) continue;
        for (const { 1: provided, 2: version, index } of file.text.matchAll(PROVIDE)) {
          const entry = entryForFile(provided, isVersion(version) ? version : undefined, file, index, false);
          this.unindexed.set(provided, [...(this.unindexed.get(provided) ?? []).slice(0, MAX_VERSIONS), entry]);
        }
      }
    }
    const entries = this.unindexed.get(name) ?? [];
    // Several files that provide one version are the parts of a package, and their order is unknown.
    return new Set(entries.map((entry) => entry.version)).size === entries.length ? entries : [];
  }
}

/** More versions of one package than this are registered in a loop, not kept on disk. */
const MAX_VERSIONS = 50;

function entryForFile(
  name: string,
  version: string | undefined,
  file: SourceFile,
  offset: number,
  module: boolean,
): PackageEntry {
  const site = new Command(file, [], offset, offset, undefined, false, false);
  return { name, version, script: listOfTexts(['source', file.path]), site, indexed: false, module };
}

/** Tcl's choice: a module before an index, a stable version before any other, then the highest. */
export function bestEntry(entries: readonly PackageEntry[], request: PackageRequest): PackageEntry | undefined {
  const rank = ({ module, version }: PackageEntry): number =>
    Number(module) * 2 + Number(version === undefined || isStable(version));
  return entries
    .filter(({ version }) => version === undefined || meets(version, request))
    .sort(
      (first, second) => rank(second) - rank(first) || compareVersions(second.version ?? '0', first.version ?? '0'),
    )[0];
}
