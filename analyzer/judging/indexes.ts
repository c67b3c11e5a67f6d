import type { FactLog } from '../../interpreter-core/facts';
import { tailOf } from '../../interpreter-core/state/names';
import type { SourceFile } from '../../interpreter-core/syntax/source';
import { dirname, normalizePath, tail } from '../../interpreter-core/text/paths';
import type { FileListing } from '../listings';
import type { Project } from '../project';
import type { Verdicts } from '../verdicts';

/** Finds the `tclIndex` entries whose file or command is gone. */
export function judgeIndexes(
  project: Project,
  listing: (file: SourceFile) => FileListing,
  verdicts: FactLog<Verdicts>,
): void {
  const { fileSystem } = project.input;
  for (const index of project.files.filter((file) => tail(file.path) === 'tclIndex')) {
    const namesIn = new Map<SourceFile, Set<string>>();
    for (const { key, path: written, at } of project.indexOf(dirname(index.path))) {
      if (!written?.startsWith(dirname(index.path))) continue;
      const path = normalizePath(written);
      const file = fileSystem.read(path);
      if (fileSystem.kind(path) === 'missing') verdicts.add('staleEntry', { at, name: key, path, problem: 'file' });
      if (!file || listing(file).dynamic.length > 0) continue;
      if (!namesIn.has(file)) namesIn.set(file, definedOrNamed(file, listing(file)));
      if (!namesIn.get(file)?.has(tailOf(key))) verdicts.add('staleEntry', { at, name: key, path, problem: 'command' });
    }
  }
}

/** Indexes are also written by hand, for aliases, ensembles and what a further `source` defines. */
function definedOrNamed({ text }: SourceFile, { procs, classes }: FileListing): Set<string> {
  const named =
    text.match(
      /(?<=\b(?:eval|create|class|type|widget|body|ensemble|command|alias \{\}|rename \S{1,80}|proc)[ \t]{1,20})[^\s{}]+/g,
    ) ?? [];
  return new Set(
    [...procs, ...classes, ...classes.flatMap(({ methods }) => methods)]
      .map(({ name }) => name)
      .concat(named)
      .map(tailOf),
  );
}
