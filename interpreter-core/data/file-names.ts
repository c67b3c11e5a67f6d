import { dirname, extension, isAbsolute, joinParts, rootname, splitPath, tail } from '../text/paths';
import { hasHole } from '../values/holes';
import { listOfTexts } from '../values/list';
import { UNKNOWN, Value } from '../values/value';
import type { CommandTable } from './arguments';
import { chargeItems } from './costs';
import type { DataCommand } from './data-command';

/** A backslash or a leading `//` means something else on Windows, and a leading `~` a home folder before Tcl 9. */
const PLATFORM_DEPENDENT = /\\|^\/\/|(?:^|\/)~/;

function onPaths(compute: (paths: string[]) => Value | undefined): DataCommand {
  return (args, context) => {
    const paths = args.map((arg) => arg.text);
    for (const path of paths) chargeItems(context, path.length / 4);
    return paths.some((path) => PLATFORM_DEPENDENT.test(path)) ? undefined : compute(paths);
  };
}

function pathPart(part: (path: string) => string): DataCommand {
  return onPaths(([path]) => Value.of(part(path)));
}

function pathType([path]: readonly string[]): Value {
  if (isAbsolute(path)) return Value.of('absolute');
  return hasHole(path.slice(0, 3)) ? UNKNOWN : Value.of('relative');
}

export const FILE_NAME_COMMANDS: CommandTable = {
  'file dirname': pathPart(dirname),
  'file extension': pathPart(extension),
  'file join': onPaths((paths) => Value.of(joinParts(paths))),
  'file pathtype': onPaths(pathType),
  'file rootname': pathPart(rootname),
  'file split': onPaths(([path]) => (hasHole(path) ? undefined : listOfTexts(splitPath(path)))),
  'file tail': pathPart(tail),
};
