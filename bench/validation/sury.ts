import * as S from 'sury';
import { type Contestant, MODES, TAGS } from './contestant.js';

function use(schema: S.Schema<unknown, unknown>) {
  const parse = S.parseAsResult(schema);
  return (input: unknown) => {
    const result = parse(input);
    return result.success ? result.value : [result.error.message];
  };
}
const text = (min: number, max: number) => S.maxLength(S.minLength(S.string, min), max);
const integer = (min: number, max: number) => S.lte(S.gte(S.integer, min), max);

const configKeys = () => ({
  name: text(1, 50),
  host: text(1, 253),
  port: integer(1, 65535),
  username: text(3, 32),
  mode: S.union(MODES),
  retries: integer(0, 10),
  secure: S.boolean,
  tags: S.array(S.string),
  limits: S.strict(S.schema({ low: integer(0, 100), high: integer(0, 100) })),
  timeout: S.optional(integer(1, 600), 30),
});

export const sury: Contestant = {
  config: () => use(S.strict(S.schema(configKeys()))),
  settings: () =>
    use(
      S.strict(
        S.schema({
          ...configKeys(),
          port: S.optional(integer(1, 65535), 25),
          username: S.optional(text(3, 32)),
          mode: S.optional(S.union(MODES), 'auto'),
        }),
      ),
    ),
  union: () => use(S.union(TAGS.map((type) => S.strict(S.schema({ type, id: S.integer, label: S.string }))))),
  rows: () => use(S.array(S.strict(S.schema({ id: S.integer, name: text(1, 50), active: S.boolean })))),
};
