export type Clack = typeof import('@clack/prompts');

/** It is an optional peer, so it is loaded only when something is to be asked. */
export async function loadClack(): Promise<Clack> {
  try {
    return await import('@clack/prompts');
  } catch (cause) {
    if (Object(cause).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error('Asking in a terminal needs the package @clack/prompts. Run: npm install @clack/prompts', {
      cause,
    });
  }
}
