// Answers a form's questions with the page's own functions.
import type { Answerer } from '../../../serialize/src/internal.js';
import type { FormStore } from '../store/form-store.js';
import type { Transport } from './transport.js';

/** The form's `live`, or else its own `sources`, `checks` and `actions`, as they are now. */
export function transportOf(form: FormStore): Transport {
  const { live, sources, checks, actions } = form.handlers.current;
  if (live) return live;

  async function ask<Answer>(signal: AbortSignal, call: (answerer: Answerer) => Promise<Answer>): Promise<Answer> {
    const [{ answerLocally }] = await Promise.all([import('./answer-locally.js'), form.prepare()]);
    return answerLocally(form, signal, call);
  }

  return {
    isLocal: true,
    options: sources && ((request, signal) => ask(signal, (answerer) => answerer.options(request))),
    check: checks && ((request, signal) => ask(signal, (answerer) => answerer.check(request))),
    action: (request, signal) => ask(signal, (answerer) => answerer.action(request)),
    actions: Object.entries(actions ?? {}).map(([name, { needs }]) => ({ name, needs: needs && [...needs] })),
  };
}
