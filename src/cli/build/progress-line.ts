import type { Progress } from '../../base/job';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line that rewrites itself on a terminal, and is silent in a log. */
export function progressLine(stream: NodeJS.WriteStream) {
  let drawnAt = 0;
  return {
    show: ({ label, fraction }: Progress): void => {
      if (!stream.isTTY || Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      const percent = fraction === undefined ? '' : `${Math.floor(fraction * 100)}% `;
      stream.write(CLEAR_LINE + `${percent}${label}`.slice(0, (stream.columns || 80) - 1));
    },
    clear(): void {
      if (drawnAt) stream.write(CLEAR_LINE);
    },
  };
}
