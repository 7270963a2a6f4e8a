import type { Bodies } from '../../../serialize/src/internal.js';
import type { FormModel } from './field.js';
import { widgetPicker } from './widget-rules.js';

/** For fields that no one will see or edit. They hold what they are given, and nothing that a server suggests. */
export const bareModel = (bodies: Bodies = new Map()): FormModel => ({
  bodies,
  pick: widgetPicker(),
  nextId: () => '',
  cleared: null,
  isOpening: false,
  ignoresSuggestions: true,
  hasSaved: true,
  isLarge: false,
});
