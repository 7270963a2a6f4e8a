import { createFlowManager, memoryStore } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { promptFlow, promptForm } from 'fieldwright/terminal';
import { onTestFinished } from 'vitest';
import { inStreams } from '../../../testing/terminal.js';

/** A test that ends early ends the input, and with it the questions. */
function handled(result) {
  result.catch(() => {});
  return result;
}

export function askForm(options, size = {}) {
  const person = inStreams(size);
  return { ...person, result: handled(promptForm({ ...options, ...person.streams })) };
}

export function serve(flow) {
  const manager = createFlowManager({ flows: [flow], store: memoryStore(), callbackUrl: 'http://app.test/callback' });
  onTestFinished(() => manager.close());
  const { fetch } = flowApi(manager, { authenticate: () => 'a' });
  const client = flowClient('http://app.test', { fetch: async (url, init) => fetch(new Request(url, init)) });
  const saved = async () => (await manager.entries())[0]?.data;
  return { fetch, client, saved, flows: manager.forUser('a'), handler: flow.handler };
}

export function askFlow(options, size = {}) {
  const person = inStreams(size);
  return { ...person, result: handled(promptFlow({ ...options, ...person.streams })) };
}
