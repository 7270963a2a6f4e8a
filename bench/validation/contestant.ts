/** Gives the output, or the message of every error. */
export type Validate = (input: unknown) => unknown;

/** Each method builds its schema anew. */
export interface Contestant {
  config(): Validate;
  /** The config object with defaults for `port` and `mode` too, and with `username` optional. */
  settings(): Validate;
  union(): Validate;
  rows(): Validate;
}

export const TAGS = Array.from({ length: 10 }, (_, index) => `kind${index}`);
export const MODES = ['off', 'eco', 'auto', 'boost'] as const;

const config = (index: number) => ({
  name: `sensor ${index}`,
  host: 'sensor.example.com',
  port: 8000 + index,
  username: 'operator',
  mode: MODES[index % MODES.length],
  retries: index % 5,
  secure: index % 2 === 0,
  tags: ['garden', 'north', 'outdoor'],
  limits: { low: 0, high: 40 + index },
  // The tenth key, timeout, is left to its default.
});

/** Numbers from 0 to 1 that are the same in every process. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const without = (input: object, absent: string[]) =>
  Object.fromEntries(Object.entries(input).filter(([name]) => !absent.includes(name)));

const MAY_BE_ABSENT = ['port', 'username', 'mode', 'timeout'];

/** Each mix of the keys that may be absent occurs, with texts and lists of differing lengths. */
function varied(index: number): object {
  const whole = {
    // A higher index would make `limits.high` invalid.
    ...config(index % 59),
    host: `${'node.'.repeat(index % 7)}example.com`,
    tags: Array.from({ length: index % 5 }, (_, at) => `tag ${at}`),
    timeout: 1 + index,
  };
  const absent = MAY_BE_ABSENT.filter((_, bit) => index & (1 << bit));
  return without(whole, absent);
}

function shuffled<T>(items: T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Too many, and in too odd an order, for the processor to learn what comes next. */
function variedInputs(arrange: (input: object, random: () => number) => object): unknown[] {
  const random = seeded(2024);
  const inputs = Array.from({ length: 256 }, (_, index) => arrange(varied(index), random));
  return fromJson(shuffled(inputs, random));
}

const withShuffledKeys = (input: object, random: () => number) =>
  Object.fromEntries(shuffled(Object.entries(input), random));

// Inputs differ and come from JSON, as real ones do, so that no engine can fold a constant.
const fromJson = (inputs: unknown[]): unknown[] => JSON.parse(JSON.stringify(inputs));

const several = (make: (index: number) => unknown) => () =>
  fromJson(Array.from({ length: 16 }, (_, index) => make(index)));

export interface Workload {
  schema: keyof Contestant;
  /** Their number is a power of two. */
  makeInputs(): unknown[];
  /** Builds the schema again for each input. */
  rebuilds?: boolean;
  errors?: number;
}

export const WORKLOADS: Record<string, Workload> = {
  'config, valid': { schema: 'config', makeInputs: several(config) },
  'config, three defaults': {
    schema: 'settings',
    makeInputs: several((index) => without(config(index), ['port', 'mode'])),
  },
  'varied, defaulted keys left out': { schema: 'settings', makeInputs: () => variedInputs((input) => input) },
  'varied, keys shuffled': { schema: 'settings', makeInputs: () => variedInputs(withShuffledKeys) },
  'config, three errors': {
    schema: 'config',
    makeInputs: several((index) => ({ ...config(index), name: '', port: 70000, mode: 'turbo' })),
    errors: 3,
  },
  '10-way union': {
    schema: 'union',
    makeInputs: several((index) => ({ type: TAGS[index % 10], id: index, label: 'item' })),
  },
  '10,000 rows': {
    schema: 'rows',
    makeInputs: several(() =>
      Array.from({ length: 10_000 }, (_, id) => ({ id, name: `row ${id}`, active: id % 2 === 0 })),
    ),
  },
  'build and first use': { schema: 'config', makeInputs: several(config), rebuilds: true },
};
