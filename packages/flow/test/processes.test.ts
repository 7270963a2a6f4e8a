import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { flowClient } from 'fieldwright/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../testing/processes.js';
import { provideDatabases } from './databases.js';
import { account, toTask, walk } from './mail-flow.js';

const { durable, folder } = provideDatabases();
const finish = { ...account, token: 'finish' };

describe.each(durable)('on %s', (_, empty) => {
  async function cluster() {
    const env = { STORE: await empty(), LOG: join(folder, randomUUID()) };
    writeFileSync(env.LOG, '');
    return {
      runs: (name) =>
        readFileSync(env.LOG, 'utf8')
          .split('\n')
          .filter((line) => line === name).length,
      async start(more) {
        const server = await startServer(`${import.meta.dirname}/server.ts`, { ...env, ...more });
        onTestFinished(() => server.stop());
        return { ...flowClient(server.found), kill: server.stop };
      },
    };
  }

  test('50 simultaneous submits over two processes run submit once and make one entry', async () => {
    const { start, runs } = await cluster();
    const servers = await Promise.all([start(), start()]);
    const cases = [
      [finish, 1],
      [finish, undefined],
      [account, 1],
      [account, undefined],
    ];
    for (const [index, [answer, revision]] of cases.entries()) {
      const { flow_id } = await servers[0].start('mail');
      const outcomes = await Promise.all(
        Array.from({ length: 50 }, (_, at) =>
          servers[at % 2].submit(flow_id, answer, { revision }).catch((error) => error.status),
        ),
      );
      const results = outcomes.filter((outcome) => outcome !== 409);
      expect(results.length).toBeGreaterThan(0);
      expect(results).toEqual(results.map(() => results[0]));
      expect([results[0].type, runs('submit')]).toEqual([answer === finish ? 'create_entry' : 'form', index + 1]);
    }
    expect(await servers[1].entries()).toHaveLength(2);
  });

  test('SIGKILL at any moment loses nothing that was acknowledged, and an entry goes with its flow', async () => {
    const { start } = await cluster();
    const acknowledged = new Map();
    for (const lifetime of [0, 35, 90, 170]) {
      const server = await start({ LEASE_MS: '300' });
      const work = async (worker) => {
        for (let count = 0; ; count++) {
          const started = await server.start('mail');
          acknowledged.set(started.flow_id, started);
          acknowledged.set(
            started.flow_id,
            await server.submit(started.flow_id, {
              ...((count + worker) % 2 ? finish : account),
              host: started.flow_id,
            }),
          );
        }
      };
      const before = acknowledged.size;
      const workers = Promise.allSettled([0, 1, 2, 3, 4, 5].map(work));
      while (acknowledged.size < before + 8) await sleep(2);
      await sleep(lifetime);
      await server.kill('SIGKILL');
      await workers;
    }

    const server = await start();
    const finished = [];
    for (const [id, { revision }] of acknowledged) {
      const now = await server.get(id);
      expect(now.revision).toBeGreaterThanOrEqual(revision);
      if (now.type === 'create_entry') finished.push(id);
    }
    expect(finished.length).toBeGreaterThan(0);
    expect((await server.entries()).map(({ title }) => title).sort()).toEqual(finished.sort());
  });

  test('a step and a task whose process died are run again, and a cancelled one is still reverted', async () => {
    const { start, runs } = await cluster();
    const [doomed, stuck, survivor] = await Promise.all([
      start({ HANG: 'run', LEASE_MS: '3000' }),
      start({ HANG: 'submit', LEASE_MS: '3000' }),
      start(),
    ]);
    const [task, cancelled, step] = [await walk(doomed, toTask), await walk(doomed, toTask), await stuck.start('mail')];
    stuck.submit(step.flow_id, finish).catch(() => {});
    await expect.poll(() => [runs('run'), runs('submit')]).toEqual([2, 3]);
    // While their processes live, the leases outlast their term.
    await sleep(3500);
    await expect(survivor.submit(step.flow_id, finish)).rejects.toMatchObject({ status: 409 });
    expect([(await survivor.get(task.flow_id)).type, runs('run')]).toEqual(['progress', 2]);

    await Promise.all([doomed.kill(), stuck.kill()]);
    await survivor.cancel(cancelled.flow_id);
    await expect.poll(() => survivor.submit(step.flow_id, finish)).toMatchObject({ type: 'create_entry' });
    await expect.poll(() => survivor.get(task.flow_id)).toMatchObject({ step_id: 'save' });
    await expect.poll(() => [runs('run'), runs('submit'), runs('revert')]).toEqual([3, 4, 1]);
  });
});
