import type { Outcome, Status } from './form-state.js';
import { subscribe } from './signal.js';

/** A file on its way into a field. */
export interface FileRead {
  /** Resolves to false where the file was refused or given up. */
  done: Promise<boolean>;
  cancel(): void;
}

/** The reads of one form. A submit waits for them, and a reset drops them. */
export function createFileReads(status: Status) {
  const reads = new Set<FileRead>();

  /** A read that is overtaken ends at once, and has a newer one in its place. */
  async function allTaken(): Promise<boolean> {
    const awaited = [...reads];
    const results = await Promise.all(awaited.map(({ done }) => done));
    for (const read of awaited) reads.delete(read);
    return results.every(Boolean) && (!reads.size || allTaken());
  }

  /** A submit that is under way may not have asked yet, as when it has waited for this very code. */
  function forget(read: FileRead): void {
    const attempt = () => {
      if (status.isBusy) return;
      reads.delete(read);
      unsubscribe();
    };
    const unsubscribe = subscribe(status, attempt);
    attempt();
  }

  return {
    add(read: FileRead): void {
      reads.add(read);
      read.done.catch(console.error).then(() => forget(read));
    },

    cancel(): void {
      for (const read of reads) read.cancel();
    },

    /** Checks the form once every file is in. Where one is refused, nothing goes out, since it was meant to go along. */
    checkAfter(check: () => Outcome | Promise<Outcome>): Outcome | Promise<Outcome> {
      if (!reads.size) return check();
      return allTaken().then(async (areTaken) => ({ ...(await check()), ...(!areTaken && { isValid: false }) }));
    },
  };
}
