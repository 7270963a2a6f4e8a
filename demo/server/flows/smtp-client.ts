import SMTPConnection from 'nodemailer/lib/smtp-connection';

export interface Account {
  host: string;
  port: number;
  username: string;
  password: string;
}

const TIMEOUT_MS = 10_000;

/** Logs in, and sends a test mail if there is a recipient. `report` hears of each stage that is done. */
export async function talkToServer(
  account: Account,
  signal: AbortSignal,
  recipient?: string,
  report?: (fraction: number) => void,
): Promise<void> {
  const { host, port, username: user, password: pass } = account;
  const connection = new SMTPConnection({
    host,
    port,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  const broken = new Promise<never>((_, reject) => {
    connection.on('error', reject);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  const stage = async (fraction: number, start: (done: (error?: unknown) => void) => void) => {
    await Promise.race([
      broken,
      new Promise<void>((resolve, reject) => start((error) => (error ? reject(error) : resolve()))),
    ]);
    report?.(fraction);
  };
  try {
    await stage(1 / 3, (done) => connection.connect(done));
    await stage(2 / 3, (done) => connection.login({ user, pass }, done));
    const message = `From: setup@example.com\r\nTo: ${recipient}\r\nSubject: Your mail server works\r\n\r\nSent by the Fieldwright demo.\r\n`;
    if (recipient)
      await stage(1, (done) => connection.send({ from: 'setup@example.com', to: [recipient] }, message, done));
  } finally {
    connection.close();
  }
}
