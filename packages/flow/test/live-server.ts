import { createFlowManager, defineFlow, memoryStore } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { onTestFinished } from 'vitest';

/** Serves one flow, which starts at the first of its steps. `answers` has the text of each response. */
export function serve(steps, options = {}) {
  const reported = [];
  const manager = createFlowManager({
    flows: [defineFlow({ handler: 'db', start: Object.keys(steps)[0], steps })],
    store: memoryStore(),
    onError: (error, source) => reported.push({ error, source }),
    ...options,
  });
  onTestFinished(() => manager.close());
  const api = flowApi(manager, { authenticate: (request) => request.headers.get('x-user') });
  const answers = [];
  const send = async (path, init) => {
    const response = await api.fetch(new Request(new URL(path, 'https://app.example'), init));
    answers.push(await response.clone().text());
    return response;
  };
  const clientOf = (user) => flowClient('/api', { fetch: send, headers: { 'x-user': user } });
  return { manager, api, send, answers, reported, clientOf, client: clientOf('a') };
}

/** The error that a call is refused with. */
export const refusal = (call) =>
  call.then(
    (answer) => Promise.reject(new Error(`It was answered with ${JSON.stringify(answer)}`)),
    (error) => error,
  );

/** The code and path of each error. */
export const faultsOf = ({ error_details = [] }) => error_details.map(({ code, path }) => [code, ...path]);
