import type { Outcome } from './form-state.js';

/** A file on its way into a field. */
export interface FileRead {
  /** Resolves to false where the file was refused or given up. */
  done: Promise<boolean>;
  cancel(): void;
}

/** The reads of one form. A submit waits for them, and a reset drops them. */
export function createFileReads() {
  const reads = new Set<FileRead>();

  /** A read that is overtaken ends at once, and has a newer one in its place. */
  async function allTaken(): Promise<boolean> {
    const results = await Promise.all([...reads].map(({ done }) => done));
    return results.every(Boolean) && (!reads.size || allTaken());
  }

  return {
    add(read: FileRead): void {
      reads.add(read);
      read.done.catch(console.error).then(() => reads.delete(read));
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
