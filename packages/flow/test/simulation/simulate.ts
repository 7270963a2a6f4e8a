// One run: a storm of use and faults, then a calm in which everything must come to its end.
import { createCluster } from './cluster.js';
import { createDatabase, short } from './database.js';
import { createEntryLedger } from './entry-ledger.js';
import { createFlowLedger } from './flow-ledger.js';
import { freshValue, Tab } from './tab.js';
import { IDLE_MS, TIMEOUT_MS, World } from './world.js';

const STORM_MS = 25_000;
/** Most tabs are one user's, so that they meet on an entry. */
const USERS = ['a', 'a', 'a', 'a', 'b'];
/** More than the longest way through the wizard, with a refusal at each step. */
const MAX_MOVES = 20;
const TRACE_LINES = 60;

/** Faults that the simulation must notice. */
export interface Sabotage {
  backend?(backend): unknown;
  hasNoKey?: boolean;
  showsPasswords?: boolean;
  forgetsClashes?: boolean;
}

/** The application's own code, which changes, lists and deletes entries. */
async function useEntries(world: World, { cluster, entries }): Promise<void> {
  const [entry] = entries.of('a');
  if (!entry) return;
  const kind = world.weighted({ update: 24, list: 5, delete: 1 });
  if (kind === 'list') return cluster.request('a', 'lists', (flows) => Promise.all([flows.list(), flows.entryPage()]));
  if (kind === 'delete')
    return cluster.request('a', `delete ${short(entry.id)}`, (flows) => flows.deleteEntry(entry.id));
  const mark = `m${world.next()}`;
  const key = world.pick(['low', 'high', 'password', undefined, undefined]);
  const values = key && { [key]: freshValue(world, key) };
  const change = ({ data }) => ({ data: { ...values, marks: [...(data.marks ?? []), mark] } });
  // Its answer has the secrets, and stays on the server.
  const update = (flows) => flows.updateEntry(entry.id, change).then(() => {});
  const onAnswer = ({ status }) => status || entries.updated(entry, mark);
  cluster.request('a', `updateEntry ${mark}`, update, { onAnswer, mayRepeat: false });
}

async function storm(world: World, parts, tabs: Tab[]): Promise<void> {
  async function repeat(maxPauseMs: number, act: () => unknown) {
    for (await world.sleep(world.below(maxPauseMs)); !world.isCalm; await world.sleep(world.below(maxPauseMs)))
      await act();
  }
  function use(tab: Tab) {
    const twin = world.pick(tabs);
    if (!tab.step && twin.user === tab.user && world.chance(0.25)) tab.duplicate(twin);
    return tab.act();
  }
  await Promise.all([
    ...tabs.map((tab) => repeat(world.pick([50, 400, 1000]), () => use(tab))),
    repeat(world.pick([600, 4000]), () => useEntries(world, parts)),
    repeat(1000, parts.cluster.disturb),
    repeat(4000, () => void parts.cluster.sweep()),
    world.sleep(STORM_MS).then(() => {
      world.note('the faults stop');
      world.isCalm = true;
    }),
  ]);
}

async function calm(world: World, { cluster, database, ledger, entries }, tabs: Tab[]): Promise<void> {
  await world.sleep(2 * TIMEOUT_MS);
  for (const tab of tabs) {
    for (let moves = 0; tab.step && moves < MAX_MOVES; moves++) await tab.proceed();
    world.demand(!tab.step, 'liveness', `${tab.name} cannot get past ${tab.step?.step_id}`);
  }
  // A flow that no one came back to expires, and then an ended one is forgotten.
  for (let round = 0; round < 2; round++) {
    await world.sleep(IDLE_MS + 2 * TIMEOUT_MS);
    await cluster.sweep();
  }
  await world.sleep(2 * TIMEOUT_MS);
  const left = [...(await database.list('flow')), ...(await database.list('result'))];
  world.demand(!left.length, 'liveness', `the sweep leaves ${left.map(({ id }) => short(id))}`);
  ledger.checkEnds();
  entries.checkStored(await database.list('entry'));
}

export async function simulate(seed: number, sabotage: Sabotage = {}): Promise<World> {
  const world = new World(seed);
  await world.run(async () => {
    const ledger = createFlowLedger(world);
    const entries = createEntryLedger(world, ledger);
    const database = createDatabase(world, { onCommit: entries.onCommit, sabotage });
    const cluster = createCluster(world, { database, ledger, entries, sabotage });
    const parts = { ledger, entries, database, cluster, sabotage };
    const tabs = USERS.map((user, at) => new Tab(world, parts, `tab${at + 1}`, user));
    await storm(world, parts, tabs);
    await calm(world, parts, tabs);
  });
  return world;
}

/** The first violation, and what led up to it: the lines of the record that it names, and each change of an entry. */
export function reportOf({ seed, violations, trace }: World): string | undefined {
  if (!violations.length) return undefined;
  const [{ invariant, text, line }] = violations;
  const id = /\b[\da-f]{6}\b/.exec(text)?.[0] ?? '';
  const related = trace
    .slice(0, line)
    .filter((each) => each.includes(id) || /is now|crashes|shuts|cut off|stop/.test(each));
  return [
    `Seed ${seed} violates "${invariant}": ${text}`,
    `Replay it, with its whole trace: SIMULATION_SEED=${seed} npx vitest run simulation -t holds`,
    ...related.slice(-TRACE_LINES),
  ].join('\n');
}
