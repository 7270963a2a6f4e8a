/** Texts in the layout of Home Assistant's strings.json, or under its flat keys such as `component.hue.title`. */
export interface Strings {
  readonly [key: string]: string | Strings | undefined;
}

/** Each text under its dotted path, which is the same whether it was given nested or flat. */
export type FlatStrings = ReadonlyMap<string, string>;

const MAX_REFERENCES = 8;
const COMPONENT = /^component\.[^.]+\./;
const STEP_KEY = /^((?:component\.[^.]+\.)?(?:config\.|options\.)?)step\.([^.]+)\./;

export function flatten(strings: Strings | undefined, prefix = '', texts = new Map<string, string>()): FlatStrings {
  for (const [key, value] of Object.entries(strings ?? {})) {
    if (typeof value === 'string') texts.set(prefix + key, value);
    else flatten(value, `${prefix}${key}.`, texts);
  }
  return texts;
}

export const hasTextsBelow = (texts: FlatStrings, prefix: string): boolean =>
  [...texts.keys()].some((key) => key.startsWith(prefix));

/** The text at a path, with `[%key:a::b%]` followed. A reference that leads nowhere counts as no text. */
export function lookUp(texts: FlatStrings, path: string, depth = 0): string | undefined {
  const text = texts.get(path);
  if (text === undefined || depth > MAX_REFERENCES) return undefined;
  let isWhole = true;
  const resolved = text.replace(/\[%key:(.+?)%]/g, (_, reference: string) => {
    const key = reference.replaceAll('::', '.');
    // A component's own strings.json has no `component.<name>` around its texts.
    const target = lookUp(texts, texts.has(key) ? key : key.replace(COMPONENT, ''), depth + 1);
    isWhole &&= target !== undefined;
    return `${target}`;
  });
  return isWhole ? resolved : undefined;
}

/** The prefix of the component that a path is in, or none. */
export const componentOf = (path: string): string => COMPONENT.exec(path)?.[0] ?? '';

/** The prefixes of a step's own texts, and of those that it shares, the nearest first. */
export interface Prefixes {
  own: string;
  shared: string[];
}

/** Finds a step by its whole path, or by its id in any group. With neither, it takes the first step. */
export function locateStep(texts: FlatStrings, step: string | undefined): Prefixes {
  const namedGroup = step?.match(/^(.+?\.)step\./)?.[1];
  if (namedGroup) return { own: `${step}.`, shared: [namedGroup, componentOf(namedGroup), ''] };

  const keys = [...texts.keys()];
  const anyStep = keys.find((key) => STEP_KEY.test(key) && (!step || key.includes(`step.${step}.`)));
  const component = componentOf(anyStep ?? keys[0] ?? '');
  const groups = [`${component}config.`, `${component}options.`, component];
  const below = step ? `step.${step}.` : 'step.';
  const group = groups.find((each) => hasTextsBelow(texts, each + below)) ?? component;
  const firstStep = keys.find((key) => key.startsWith(group + below))?.match(STEP_KEY)?.[0];
  // The texts of a single form need no step around them.
  const own = step ? group + below : (firstStep ?? '');
  return { own, shared: [...(firstStep ? [group] : []), ...groups, ''] };
}
