import type { FieldState } from './field.js';
import type { FormStore } from './form-store.js';
import { showBranch } from './structures/union.js';

/** Shows a branch of a union, or with -1 none, and takes along what the branches share. */
export async function pickBranch(form: FormStore, union: FieldState, index: number): Promise<void> {
  if (union.descriptor.shared && !form.inUse) await form.prepare();
  const shown = showBranch(union, index);
  form.inUse?.carryShared(union, shown[0]);
  form.change(union, { children: shown });
}
