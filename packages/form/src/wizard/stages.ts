// The step indicator, for any renderer.
import type { WayBack } from '../../../flow/src/internal.js';
import { isPassing, type ShownResult } from '../flow/results.js';
import { humanize, type Texts } from '../texts/texts.js';

export type StageState = 'done' | 'current' | 'skipped' | 'upcoming';

export interface ShownStage {
  name: string;
  label: string;
  state: StageState;
  /** The state in words, where only a sign or a colour would tell it. */
  note: string | undefined;
  back: WayBack | undefined;
}

export const stageLabel = (name: string, texts: Texts): string =>
  texts.fill(texts.shared('stage', name) ?? humanize(name));

/** The stages around a result; none where there is no indicator to show. */
export function stagesOf(result: ShownResult, texts: Texts): ShownStage[] {
  if (isPassing(result)) return [];
  const { type, stages = [], stage, finished_stages: finished = [] } = result;
  const reached = type === 'create_entry' ? stages.length : stages.indexOf(stage ?? '');
  return stages.map((name, at) => {
    const done = finished.find((each) => each.stage === name);
    const state = done ? 'done' : at === reached ? 'current' : at < reached ? 'skipped' : 'upcoming';
    return {
      name,
      label: stageLabel(name, texts),
      state,
      note: state === 'done' || state === 'skipped' ? texts.message(`stage_${state}`) : undefined,
      back: done?.back,
    };
  });
}
