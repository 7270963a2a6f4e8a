import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * Stands between a store and the test's PostgreSQL. After `stallAt(text)`, the first connection to send that text
 * goes silent just before it, with both ends left open. `answer` may reply in the server's place, and hang up.
 */
export async function relayTo(location, answer = () => undefined) {
  const url = new URL(location);
  const [port, sockets] = [Number(url.port), []];
  let trap;
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(port, '127.0.0.1');
    let isStalled = false;
    for (const socket of [client, database]) sockets.push(socket.on('error', () => {}));
    database.on('data', (bytes) => isStalled || client.write(bytes));
    database.on('end', () => isStalled || client.end());
    client.on('end', () => isStalled || database.end());
    client.on('data', (bytes) => {
      if (isStalled) return;
      const reply = answer(bytes);
      if (reply) return client.end(reply);
      const at = trap ? bytes.indexOf(trap.text) : -1;
      database.write(at < 0 ? bytes : bytes.subarray(0, at));
      if (at < 0) return;
      isStalled = true;
      trap.resolve();
      trap = undefined;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  url.port = server.address().port;
  return {
    location: url.href,
    stallAt: (text) =>
      new Promise((resolve) => {
        trap = { text, resolve };
      }),
  };
}
