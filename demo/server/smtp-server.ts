import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';

export const SMTP_LOGIN = { username: 'demo', password: 'wizard' };

/** It answers slowly, as a distant server would, so that there is progress to see. */
const DELAY_MS = 700;
const MAX_KEPT = 20;

export interface Mail {
  id: string;
  to: string[];
  subject: string;
}

/** A real SMTP server on loopback. It delivers nothing, and keeps the latest mails for the page to show. */
export async function startSmtpServer(port: number): Promise<{ port: number; inbox: Mail[] }> {
  const inbox: Mail[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    size: 64 * 1024,
    onAuth({ username, password }, _, done) {
      const isKnown = username === SMTP_LOGIN.username && password === SMTP_LOGIN.password;
      sleep(DELAY_MS).then(() =>
        isKnown ? done(null, { user: username }) : done(new Error('Wrong user name or password')),
      );
    },
    async onData(stream, { id, envelope }, done) {
      const [message] = await Promise.all([text(stream), sleep(2 * DELAY_MS)]);
      inbox.unshift({
        id,
        to: envelope.rcptTo.map(({ address }) => address),
        subject: /^Subject: (.*)$/m.exec(message)?.[1] ?? '',
      });
      inbox.splice(MAX_KEPT);
      done();
    },
  });
  // A client that hangs up is no reason to stop.
  server.on('error', () => {});
  const listen = (on: number) => once(server.listen(on, '127.0.0.1'), 'listening');
  // Another demo may have the usual port.
  await listen(port).catch(() => listen(0));
  return { port: (server.server.address() as AddressInfo).port, inbox };
}
