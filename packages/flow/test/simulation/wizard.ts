// The application. Each step adds to a log that its results show, so a step that is lost or doubled can be seen.
import * as v from 'fieldwright';
import { createEntry, defineFlow, form, next, progress, reject, review, updateEntry } from 'fieldwright/flow';
import { Injected, never, TIMEOUT_MS, type World } from './world.js';

export const ENTRY_STEPS = ['limits', 'password', 'tune'];
export const FOLDERS = ['inbox', 'sent'];

export function wizard(world: World, server, { ledger, sabotage }) {
  /** Takes a while, and may throw or hang. It is deaf to its signal. */
  async function work({ flowId, state, input, entry }) {
    if (world.fault('hanging code', 0.015)) {
      ledger.flow(flowId).mayTimeOut = true;
      await (world.chance(0.5) ? never() : world.sleep(2 * TIMEOUT_MS));
    }
    await world.sleep(world.below(world.pick([10, 100, 1000])));
    if (server.isDead) await never();
    if (world.fault('throwing code', 0.03)) throw new Injected(JSON.stringify({ state, input, entry }));
  }

  /** The options of a step that logs the answer's `token` or its own name, and hands its answers to `outcome`. */
  function logging(name: string, outcome) {
    async function run(context) {
      const { token = name, more, ...answers } = context.input ?? {};
      const { log = [], data } = context.state;
      context.report?.(0.5);
      await work(context);
      if (world.fault('rejection', 0.05)) return reject({ base: 'cannot_connect' });
      return outcome({ log: [...log, token], data: { ...data, ...answers } }, { ...context, more });
    }
    return { run, placeholders: ({ state }) => ({ log: (state.log ?? []).join(' ') }) };
  }
  function asking(name: string, fields, outcome, functions = {}) {
    const { run, placeholders } = logging(name, outcome);
    return form({
      schema: v.schema({ token: v.required(String), ...fields }),
      submit: run,
      placeholders,
      ...functions,
    });
  }
  const task = (name: string, outcome) => progress({ ...logging(name, outcome), revert: work });

  const update = ({ log, data }) => updateEntry({ data, placeholders: { log: log.join(' ') } });
  const confirm = logging('confirm', ({ log, data }, { entry }) =>
    createEntry({ title: 'Server', data: { ...entry?.data, ...data }, placeholders: { log: log.join(' ') } }),
  );
  const secret = !sabotage.showsPasswords;
  const limits = { low: v.required(String), high: v.required(String) };

  return defineFlow({
    handler: 'server',
    start: 'login',
    entrySteps: ENTRY_STEPS,
    summary: ({ data }) => ({ host: data.host }),
    async cleanup(context) {
      if (!server.isDead) ledger.flow(context.flowId).isCleanedUp = true;
      await work(context);
    },
    steps: {
      login: asking(
        'login',
        { host: v.required(String, { check: 'known' }), password: v.required(String, { secret, dependsOn: ['host'] }) },
        (state) => next('folder', state),
        {
          checks: { known: work },
          actions: {
            test: {
              needs: ['host', 'password'],
              // It is careless with a stored password, which the engine must hold back.
              run: (context) => work(context).then(() => ({ values: { host: `at ${context.entry?.data.password}` } })),
            },
          },
        },
      ),
      folder: asking(
        'folder',
        { ...limits, folder: v.required(String, { source: 'folders' }), more: Boolean },
        ({ log, data: { folder: _, ...data } }, { more }) => next(more ? 'folder' : 'copy', { log, data }),
        { sources: { folders: (context) => work(context).then(() => FOLDERS) } },
      ),
      copy: task('copy', (state) => next('confirm', state)),
      confirm: review({ submit: confirm.run, placeholders: confirm.placeholders }),
      limits: asking('limits', limits, update),
      password: asking('password', { password: v.required(String, { secret }) }, update),
      tune: asking('tune', limits, (state) => next('apply', state)),
      apply: task('apply', update),
    },
  });
}
