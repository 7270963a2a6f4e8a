// Several managers on one database, and the network between them and their callers.
import { createFlowManager, FlowError } from 'fieldwright/flow';
import { wizard } from './wizard.js';
import { IDLE_MS, Injected, LEASE_MS, SECRET, TIMEOUT_MS, type World } from './world.js';

const SERVERS = 3;
/** How long a caller waits for an answer. */
const PATIENCE_MS = 8000;

/** A `value`, the `status` of a refusal, or neither where no answer came. */
export type Answer = { value?: unknown; status?: number };

function describeAnswer({ value, status }): string {
  if (!value?.flow_id) return `${status ?? 'ok'}`;
  const { flow_id, type, step_id, reason, revision, errors, description_placeholders: texts } = value;
  const refusal = errors ? ` ${JSON.stringify(errors)} ${texts.changed ?? ''}` : '';
  return `${flow_id.slice(0, 6)} r${revision} ${step_id ?? reason ?? type} [${texts?.log ?? ''}]${refusal}`;
}

export function createCluster(world: World, { database, ledger, entries, sabotage }) {
  function onError(error) {
    const isExpected =
      error instanceof Injected || /did not finish|interrupted|was not sent|the trace of it/.test(error);
    if (!isExpected) world.demand(false, 'exceptions', error.stack);
  }

  function boot() {
    const server = { name: `server${world.next()}`, isDead: false, cutOffUntil: 0, manager: undefined };
    server.manager = createFlowManager({
      flows: [wizard(world, server, { ledger, sabotage })],
      store: database.connect(server),
      idleMs: IDLE_MS,
      leaseMs: LEASE_MS,
      timeoutMs: TIMEOUT_MS,
      onError,
      onEntry: entries.announced,
    });
    return server;
  }
  const servers = Array.from({ length: SERVERS }, boot);

  /** Looks at whatever leaves a server: an answer, an event or an error. */
  function inspect(what: string, sent: unknown): void {
    const text = `${JSON.stringify(sent)} ${sent instanceof Error ? `${sent.message} ${sent.cause}` : ''}`;
    world.demand(!text.includes(SECRET), 'secrets out', `${what} gives a secret away`);
  }

  async function deliver(user: string, what: string, call, onAnswer): Promise<Answer> {
    await world.lag();
    const server = world.pick(servers);
    world.note(`${server.name} gets ${what}`);
    const answer = await call(server.manager.forUser(user)).then(
      (value) => {
        inspect(what, value);
        return { value: structuredClone(value) ?? null };
      },
      (error) => {
        inspect(what, error);
        world.demand(error instanceof FlowError, 'exceptions', `${what} throws ${error}`);
        return { status: error.status };
      },
    );
    if (server.isDead) return {};
    const isLost = world.fault('lost answer', 0.08);
    world.note(`${server.name} answers ${what}: ${describeAnswer(answer)}${isLost ? ' (lost)' : ''}`);
    onAnswer?.(answer);
    await world.lag();
    return isLost ? {} : answer;
  }

  return {
    inspect,
    /** `onAnswer` hears what a server has answered, whether or not that arrives. A proxy may send it twice. */
    request(user: string, what: string, call, { onAnswer = undefined, mayRepeat = true } = {}): Promise<Answer> {
      if (mayRepeat && world.fault('doubled request', 0.04))
        world.sleep(world.below(1500)).then(() => deliver(user, `${what} (copy)`, call, onAnswer));
      const patience = world.fault('impatience', 0.03) ? world.below(200) : PATIENCE_MS;
      return Promise.race([deliver(user, what, call, onAnswer), world.sleep(patience).then(() => ({}))]);
    },
    sweep: () => world.pick(servers).manager.sweep().catch(onError),
    /** May crash a server, shut it down, or cut it off from the database. */
    disturb(): void {
      const at = world.below(SERVERS);
      const server = servers[at];
      if (world.fault('crash', 0.08)) {
        world.note(`${server.name} crashes`);
        server.isDead = true;
        servers[at] = boot();
      } else if (world.fault('shutdown', 0.08)) {
        world.note(`${server.name} shuts down`);
        servers[at] = boot();
        server.manager.close().then(async () => {
          await world.sleep(world.below(500));
          server.isDead = true;
        });
      } else if (world.fault('outage', 0.05)) {
        world.note(`${server.name} is cut off from the database`);
        server.cutOffUntil = Date.now() + world.below(3 * LEASE_MS);
      }
    },
  };
}
