/** How long typing must rest before the server is asked. */
export const PAUSE_MS = 300;

export type Task = ReturnType<typeof createTask>;

/** Work of which only the latest counts: starting it aborts the run before. */
export function createTask() {
  let current: { controller: AbortController; done: Promise<void>; skipPause(): void } | undefined;

  function cancel(): void {
    current?.controller.abort();
    current?.skipPause();
    current = undefined;
  }

  return {
    cancel,
    isRunning: () => !!current,

    /** `work` must change nothing once its signal is aborted. */
    start(pauseMs: number, work: (signal: AbortSignal) => Promise<void>): void {
      cancel();
      const controller = new AbortController();
      const { signal } = controller;
      let skipPause = () => {};
      const pause = new Promise<void>((resolve) => {
        const timer = pauseMs ? setTimeout(resolve, pauseMs) : void resolve();
        skipPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
      const done = pause
        .then(() => (signal.aborted ? undefined : work(signal)))
        .catch((error) => signal.aborted || console.error(error))
        .then(() => {
          if (!signal.aborted) current = undefined;
        });
      current = { controller, done, skipPause };
    },

    /** Ends the pause, and waits for this run and any that takes its place. */
    async finish(): Promise<void> {
      while (current) {
        current.skipPause();
        await current.done;
      }
    },
  };
}
