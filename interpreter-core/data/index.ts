import type { DataCommand } from './data-command';

export const DATA_COMMANDS: ReadonlyMap<string, DataCommand> = new Map();
export const SPREAD_AWARE: ReadonlySet<string> = new Set();
