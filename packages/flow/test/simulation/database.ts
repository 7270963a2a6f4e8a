// One encrypted store, and each server's bad connection to it.
import { encryption } from '../../src/stores/encryption.js';
import { Keyring } from '../../src/stores/keyring.js';
import { memoryBackend } from '../../src/stores/memory.js';
import { Injected, LEASE_MS, never, SECRET, type World } from './world.js';

const KEY = 'a key of at least thirty-two characters';

export const short = (id: string) => id.slice(0, 6);

const describeChange = ({ put, remove }) =>
  put ? `${put.kind} ${short(put.id)} v${put.version}` : `removal of ${short(remove.id)} v${remove.version}`;

export function createDatabase(world: World, { onCommit, sabotage }) {
  const backend = sabotage.backend?.(memoryBackend()) ?? memoryBackend();
  const inspected = {
    ...backend,
    commit(changes) {
      const isClear = JSON.stringify(changes.map(({ put }) => put)).includes(SECRET);
      world.demand(!isClear, 'secrets stored', `${changes.map(describeChange)} has a secret in the clear`);
      return backend.commit(changes);
    },
  };
  const store = encryption(inspected, new Keyring({ key: sabotage.hasNoKey ? undefined : KEY }));

  async function commit(server, changes) {
    const status = await store.commit(changes);
    world.note(`${server.name} commits ${changes.map(describeChange).join(' + ')}: ${status}`);
    if (status === 'ok') onCommit(changes);
    return status;
  }

  async function call(server, method: string, args: unknown[]) {
    const run = () => world.outsideTime(() => (method === 'commit' ? commit(server, args[0]) : store[method](...args)));
    function fail(how: string): never {
      world.note(`${server.name}'s ${method} ${how}`);
      // A driver's error may quote its statement, secrets and all.
      throw new Injected(`${method} failed: ${JSON.stringify(args)}`);
    }
    if (server.isDead) return never();
    await world.lag();
    if (Date.now() < server.cutOffUntil || world.fault('store fails', 0.015)) fail('fails');
    if (method === 'commit' && world.fault('late commit', 0.02)) {
      world.sleep(world.below(world.pick([200, 2 * LEASE_MS]))).then(run);
      fail('is given up, and will arrive late');
    }
    const answer = await run();
    await world.lag();
    if (server.isDead) return never();
    if (method === 'commit' && world.fault('lost acknowledgement', 0.04)) fail('loses its acknowledgement');
    return answer;
  }

  return {
    connect(server) {
      // A store of someone else's may lack the optional members.
      const methods = ['get', 'list', 'expired', 'commit', ...(world.chance(0.5) ? ['page', 'holderOf'] : [])];
      return Object.fromEntries(methods.map((method) => [method, (...args) => call(server, method, args)]));
    },
    /** What is really there. */
    list: (kind) => world.outsideTime(() => store.list(kind)),
  };
}
