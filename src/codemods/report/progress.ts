export interface Progress {
  readonly update: (stage: string, done: number, total: number) => void;
  /** Erases the line, before anything else is printed. */
  readonly clear: () => void;
}

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\u001B[K';

/** One line that rewrites itself, on a terminal only, and only once the run has turned out to be long. */
export function createProgress(
  stream: Terminal,
  env: NodeJS.ProcessEnv,
  now = (): number => performance.now(),
): Progress {
  const isShown = stream.isTTY === true && env.TERM !== 'dumb';
  let nextDraw = now() + QUIET_MILLISECONDS;
  let drawnStage: string | undefined;
  return {
    update(stage, done, total) {
      const isNewStage = drawnStage !== undefined && stage !== drawnStage;
      if (!isShown || (now() < nextDraw && !isNewStage)) return;
      stream.write(`${ERASE_LINE}${stage}${total > 1 ? ` ${done}/${total}` : '…'}`);
      drawnStage = stage;
      nextDraw = now() + REDRAW_MILLISECONDS;
    },
    clear() {
      if (drawnStage !== undefined) stream.write(ERASE_LINE);
      drawnStage = undefined;
    },
  };
}
