// Where Zod's JSON Schema would mislead a form. Nothing here imports Zod, since `fromStandard` uses it too.
type Json = Record<string, unknown>;

interface Zod4Node {
  _zod: { def: { type: string; format?: string; checks?: readonly Zod4Node[] } };
}

export function correctZod4({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Json }): void {
  const { type, format, checks = [] } = (zodSchema as Zod4Node)._zod.def;
  // `.readonly()` freezes the output, and does not mean that no one may fill it in.
  if (type === 'readonly') delete jsonSchema.readOnly;
  // A time that RFC 3339 would not allow is written as a pattern alone.
  const formats = [format, ...checks.map((check) => check._zod.def.format)];
  if (formats.includes('time')) jsonSchema.format = 'time';
  if (formats.includes('datetime')) jsonSchema.format = 'date-time';
}

export interface Zod3Check {
  kind: string;
  regex?: RegExp;
  precision?: number | null;
  local?: boolean;
}

/** Zod 3's times have no zone, and may want a number of digits. The pattern says so, for the control to follow. */
export function correctZod3(json: Json, checks: readonly Zod3Check[]): void {
  const clock = checks.find(({ kind }) => kind === 'time' || kind === 'datetime');
  if (!clock) return;
  const { kind, precision, local } = clock;
  const fraction = precision ? `\\.\\d{${precision}}` : '';
  json.pattern = `:\\d\\d:\\d\\d${fraction}${kind === 'time' || local ? '' : 'Z'}$`;
}
