/** A word as a POSIX shell reads it back. */
export const quoted = (word: string) => (/^[\w./:@%+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The command that continues a flow, if its client has an address. A login or a query in that is left out. */
export function resumeCommandOf(clientName: string | undefined, handler: string, flowId: string): string | undefined {
  if (!clientName || !/^https?:\/\//i.test(clientName) || !URL.canParse(clientName)) return undefined;
  const { origin, pathname } = new URL(clientName);
  // An id that starts with a dash would be read as an option.
  const flow = flowId.startsWith('-') ? [`--flow=${flowId}`] : ['--flow', flowId];
  return ['fieldwright', 'run', origin + pathname.replace(/\/$/, ''), handler, ...flow].map(quoted).join(' ');
}
