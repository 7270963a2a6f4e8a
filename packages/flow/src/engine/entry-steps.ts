import type { Flow } from '../define-flow.js';
import type { Step } from '../steps.js';

function choicesOf(step: Step | undefined): readonly string[] {
  if (step?.kind !== 'menu' || typeof step.options === 'function') return [];
  return Array.isArray(step.options) ? step.options : Object.keys(step.options);
}

/** The steps that stand beside the wizard, as far as the definition shows: `entrySteps`, and what their menus offer. */
export function sideSteps({ entrySteps = [], start, steps }: Flow): Set<string> {
  const names = new Set(entrySteps);
  for (const name of names) for (const choice of choicesOf(steps[name])) names.add(choice);
  const ofWizard = new Set(Object.keys(steps).filter((name) => !names.has(name) || name === start));
  for (const name of ofWizard) for (const choice of choicesOf(steps[name])) ofWizard.add(choice);
  return new Set([...names].filter((name) => !ofWizard.has(name)));
}
