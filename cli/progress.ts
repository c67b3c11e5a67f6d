import { tuneEngine } from './engine-tuning';
import type { Terminal } from './terminal';

/** Quicker runs show nothing, so that the line never just flickers. */
const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export type Progress = (done: number, total: number) => void;

/** Runs an analysis with a progress line on a terminal, and removes the line afterwards. */
export function withProgress<Result>(
  { err, env }: Terminal,
  analyse: (onProgress: Progress) => Result,
  now: () => number = Date.now,
): Result {
  let nextAt = now() + FIRST_AFTER_MS;
  let isShown = false;
  try {
    return analyse((done, total) => {
      tuneEngine(total);
      if (now() < nextAt) return;
      nextAt = now() + EVERY_MS;
      if (!err.isTerminal || env.TERM === 'dumb') return;
      err.write(`${CLEAR_LINE}Analysing: ${Math.floor((100 * done) / Math.max(total, 1))}% (${done} of ${total})`);
      isShown = true;
    });
  } finally {
    if (isShown) err.write(CLEAR_LINE);
  }
}
