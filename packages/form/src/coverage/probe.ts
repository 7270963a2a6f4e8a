// Finds out what `strings` lack by watching the model look for its texts.
import { componentOf, flatten, hasTextsBelow, locateStep } from '../texts/strings.js';
import { createTexts, type TextOptions, type Texts } from '../texts/texts.js';

/** Hears of a path that has no text, and of what is shown in its place. */
export type OnMissing = (path: string, shown: string) => void;

/**
 * Words one thing, and reports it if neither `strings` nor a catalog had a text for it. `place` picks among the paths
 * that were tried, as `Array.at` does; the default is the last.
 */
export type Probe = (word: (texts: Texts) => string | undefined, place?: number) => void;

const STEP = /step\.[^.]*\.$/;

/** The prefixes at which texts are best added. A step that has none yet belongs beside the other steps. */
function homeOf({ strings, step }: TextOptions): { own: string; group: string } {
  const written = flatten(strings);
  const { own } = locateStep(written, step);
  const isPlaced = !step || own === `${step}.` || hasTextsBelow(written, own);
  const group = (isPlaced ? own : locateStep(written, undefined).own).replace(STEP, '');
  return { own: isPlaced ? own : `${group}step.${step}.`, group };
}

export function createProbe(options: TextOptions, onMissing: OnMissing): Probe {
  const texts = createTexts(options);
  const { own, group } = homeOf(options);
  // Home Assistant keeps the names of options beside its groups, not in them.
  const sharedPath = (path: string[]) => (path[0] === 'selector' ? componentOf(group) : group) + path.join('.');

  return (word, place = -1) => {
    const tried: string[] = [];
    let isFound = false;
    const noted = (path: string, text: string | undefined) => {
      tried.push(path);
      isFound ||= text !== undefined;
      return text;
    };
    const shown = word({
      ...texts,
      hasStep: true,
      ofStep: (...path) => noted(own + path.join('.'), texts.ofStep(...path)),
      shared: (...path) => noted(sharedPath(path), texts.shared(...path)),
      message(...request) {
        isFound = true;
        return texts.message(...request);
      },
    });
    const path = tried.at(place);
    if (path !== undefined && !isFound) onMissing(path, shown ?? '');
  };
}
