// The control of a kind that has no widget: text where the value is text, and otherwise JSON, so that any value is kept.
import { readSelector } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';
import type { Parsed } from './number.js';

export interface JsonDraft {
  text: string;
  isJson: boolean;
}

/** The selectors of Home Assistant whose values are objects or lists. */
const STRUCTURED = new Set(['object', 'target', 'media', 'action', 'condition', 'trigger']);

/** What the control starts with. */
export function jsonDraftOf(field: AnyField, value: unknown): JsonDraft {
  if (typeof value === 'string') return { text: value, isJson: false };
  if (value !== undefined) return { text: JSON.stringify(value, null, 2), isJson: true };
  const [kind, { multiple }] = readSelector(field);
  return { text: '', isJson: field.type === 'object' || STRUCTURED.has(kind) || !!multiple };
}

export function readJsonDraft({ text, isJson }: JsonDraft): Parsed<unknown> {
  try {
    return { value: text.trim() ? (isJson ? JSON.parse(text) : text) : undefined };
  } catch {
    return { error: { code: 'json' } };
  }
}
