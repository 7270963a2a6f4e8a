import { expect, test } from 'vitest';
import { reportOf, type Sabotage, simulate } from './simulate.js';
import type { Invariant } from './world.js';

const { PROPERTY_RUNS = 10, SIMULATION_SEED } = process.env;
const seedsUpTo = (last: number) => Array.from({ length: last }, (_, at) => at + 1);

test.for(SIMULATION_SEED ? [Number(SIMULATION_SEED)] : seedsUpTo(Number(PROPERTY_RUNS)))(
  'every invariant holds with the seed %i',
  async (seed) => {
    const world = await simulate(seed);
    if (SIMULATION_SEED) console.log(world.trace.join('\n'));
    expect(world.violations.length, reportOf(world)).toBe(0);
  },
);

test('a seed replays line for line, and another goes another way', async () => {
  const { trace } = await simulate(1);
  expect((await simulate(1)).trace).toEqual(trace);
  expect((await simulate(2)).trace).not.toEqual(trace);
});

test('the runs meet every fault and every kind of outcome', async () => {
  const missing = new Set([
    ...['delay', 'store fails', 'late commit', 'lost acknowledgement', 'outage', 'crash', 'shutdown'],
    ...['lost answer', 'doubled request', 'impatience', 'hanging code', 'throwing code', 'rejection'],
    ...['progress', 'create_entry', 'cancel', 'expiry', 'timed_out', 'already_configured', 'entry_removed'],
    ...['draft', 'options', 'check', 'action', 'updateEntry', 'entry_changed', 'save after a warning'],
  ]);
  for (let seed = 1; missing.size && seed <= 30; seed++)
    for (const name of (await simulate(seed)).reached) missing.delete(name);
  expect([...missing]).toEqual([]);
});

/** A database that writes records of some kinds over whichever version it has. */
const ignoringVersions =
  (...kinds: string[]) =>
  (backend) => ({
    ...backend,
    async commit(changes) {
      const forced = changes.map(async (change) => {
        const stored = kinds.includes(change.put?.kind) && (await backend.get(change.put.id));
        return stored ? { put: { ...change.put, version: stored.version + 1 } } : change;
      });
      return backend.commit(await Promise.all(forced));
    },
  });

const droppingEntries = (backend) => ({
  ...backend,
  commit: (changes) => backend.commit(changes.filter(({ put }) => put?.kind !== 'entry')),
});

const SABOTAGES: [string, Invariant, Sabotage][] = [
  ["a store that ignores a flow's version", 'steps', { backend: ignoringVersions('flow') }],
  ["a store that ignores an entry's version", 'saves', { backend: ignoringVersions('entry') }],
  ['a client that does not say which warnings it has seen', 'saves', { forgetsClashes: true }],
  ['a store that acknowledges an entry and drops it', 'entries', { backend: droppingEntries }],
  ['a store in which nothing expires', 'liveness', { backend: (backend) => ({ ...backend, expired: async () => [] }) }],
  ['a password that is not marked as a secret', 'secrets out', { showsPasswords: true }],
  ['a store with no key', 'secrets stored', { hasNoKey: true }],
];

test.for(SABOTAGES)('%s is caught, as a violation of "%s"', async ([, invariant, sabotage]) => {
  let report: string | undefined;
  for (let seed = 1; !report && seed <= 40; seed++) {
    const world = await simulate(seed, sabotage);
    const violations = world.violations.filter((violation) => violation.invariant === invariant);
    report = reportOf({ ...world, violations });
  }
  expect(report).toMatch(new RegExp(`^Seed \\d+ violates "${invariant}".*\\n.*SIMULATION_SEED=\\d+.*\\n +\\d+ ms `));
});
