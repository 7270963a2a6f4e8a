/** Gives the output, or the message of every error. */
export type Validate = (input: unknown) => unknown;

/** Each method builds its schema anew. */
export interface Contestant {
  config(): Validate;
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

// Inputs differ and come from JSON, as real ones do, so that no engine can fold a constant.
const several = (make: (index: number) => unknown) => (): unknown[] =>
  JSON.parse(JSON.stringify(Array.from({ length: 16 }, (_, index) => make(index))));

export interface Workload {
  schema: keyof Contestant;
  makeInputs(): unknown[];
  /** Builds the schema again for each input. */
  rebuilds?: boolean;
  errors?: number;
}

export const WORKLOADS: Record<string, Workload> = {
  'config, valid': { schema: 'config', makeInputs: several(config) },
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
