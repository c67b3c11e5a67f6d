import type { Role } from './signature';

const PLAIN_ROLES = ['out', 'arrayOut', 'update', 'modify', 'inspect', 'global', 'script'] as const;

/**
 * The role that a usage string names. Besides the plain ones there are callbacks: `now2` runs in the caller's frame
 * with two more words, `laterN` at global level with any number more, and `percents` later after `%` substitution.
 */
export function roleNamed(name: string): Role {
  const kind = PLAIN_ROLES.find((plain) => plain === name);
  if (kind) return { kind };
  if (name === 'percents') return { kind: 'callback', appended: 0, frame: 'global', percents: true };
  const callback = /^(now|later)(\d|N)$/.exec(name);
  if (!callback) throw new Error(`Unknown role "${name}" in a usage string`);
  const appended = callback[2] === 'N' ? undefined : Number(callback[2]);
  return { kind: 'callback', appended, frame: callback[1] === 'now' ? 'caller' : 'global', percents: false };
}
