// Runs in the page, because WebDriver has no access to the console. The list is stored so that it outlasts a reload.
const KEY = 'faults';

const read = (): string[] => JSON.parse(sessionStorage.getItem(KEY) ?? '[]');
const record = (fault: string) => sessionStorage.setItem(KEY, JSON.stringify([...read(), fault]));

addEventListener('error', (event) => record(event.message));
addEventListener('unhandledrejection', (event) => record(`Unhandled rejection: ${event.reason}`));

const logError = console.error;
console.error = (...parts) => {
  record(parts.join(' '));
  logError(...parts);
};

/** What was thrown or logged as an error since the last call. */
export function takeFaults(): string[] {
  const faults = read();
  sessionStorage.removeItem(KEY);
  return faults;
}
