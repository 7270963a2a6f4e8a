// The answers of steps that were gone back over, which wait until the flow comes to those steps again.
import { draftKey, type FlowDocument, visitKey } from './document.js';

type Prefills = Pick<FlowDocument, 'drafts' | 'secretPlaces'>;

/** The document's prefills, with the answers of its history from one visit on. */
export function withAnswersFrom({ history, ...document }: FlowDocument, first: number): Prefills {
  const [drafts, secretPlaces] = [{ ...document.drafts }, { ...document.secretPlaces }];
  history.slice(first).forEach(({ step, input, secrets }, at) => {
    const key = visitKey(first + at, step);
    drafts[key] = input;
    if (secrets) secretPlaces[key] = secrets;
  });
  return { drafts, secretPlaces };
}

/**
 * Gives the step that a flow has just come to the first of the prefills that wait for it. A changed answer may have
 * made the way there longer or shorter. Those for later rounds of a loop stay in their order, behind it.
 */
export function withPrefillInPlace(document: FlowDocument): FlowDocument {
  const { step, history } = document;
  const depths = Object.keys(document.drafts)
    .map((key) => Number.parseInt(key, 10))
    .filter((depth, at, all) => all.indexOf(depth) === at && Object.hasOwn(document.drafts, visitKey(depth, step)))
    .sort((a, b) => a - b);
  const [first] = depths;
  if (first === undefined || visitKey(first, step) === draftKey(document)) return document;

  const moves = depths.map((depth) => ({
    from: visitKey(depth, step),
    to: visitKey(depth - first + history.length, step),
  }));
  function moved<Value>(byKey: Record<string, Value>): Record<string, Value> {
    const result = { ...byKey };
    for (const { from, to } of moves) for (const key of [from, to]) delete result[key];
    for (const { from, to } of moves) if (byKey[from] !== undefined) result[to] = byKey[from];
    return result;
  }
  return { ...document, drafts: moved(document.drafts), secretPlaces: moved(document.secretPlaces ?? {}) };
}
