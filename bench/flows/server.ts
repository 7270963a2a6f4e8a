import * as v from 'fieldwright';
import { createFlowManager, defineFlow, form, next } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { openStore } from '../../testing/open-store.js';
import { serveLocally } from '../../testing/serve.js';

// One step that leads to itself, so that the number of open flows stays what the benchmark has made it.
const flow = defineFlow({
  handler: 'bench',
  start: 'ask',
  steps: {
    ask: form({
      back: false,
      schema: () =>
        v.schema({
          host: v.required(v.hostname()),
          port: v.required(v.port()),
          password: v.required(String, { secret: true }),
        }),
      submit: ({ input }) => next('ask', input),
    }),
  },
});

const manager = createFlowManager({ flows: [flow], store: await openStore(`${process.argv[2]}`) });
const api = flowApi(manager, { authenticate: (request) => request.headers.get('x-user') });
const { url } = await serveLocally((request) =>
  request.url.endsWith('/memory') ? Response.json(process.memoryUsage.rss()) : api.fetch(request),
);
console.log(url);
