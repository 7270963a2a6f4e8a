export const CONFIG = '/api/config/config_entries';

const wizard = ({ React, ui, submitted }, { base, ...props }) =>
  React.createElement(ui.ConfigFlow, {
    client: ui.flowClient(base, { headers: { authorization: 'Bearer token' } }),
    handler: 'hue',
    onDone: (entry) => submitted.push({ done: entry }),
    onAbort: (reason) => submitted.push({ aborted: reason }),
    ...props,
  });

export const formStep = (step_id, rest) => ({
  type: 'form',
  step_id,
  data_schema: [{ name: 'host', type: 'string' }],
  errors: null,
  ...rest,
});

/**
 * Opens a wizard on a backend with Home Assistant's routes. Each request takes the next of `answers`, a result or a
 * status, and the last one repeats. So a request too many shows, as it does where a GET runs the step.
 */
export async function openScripted(open, answers, props = {}) {
  const requests = [];
  const backend = (request) => {
    if (request.headers.get('authorization') !== 'Bearer token') return new Response(null, { status: 401 });
    const answer = answers[requests.length] ?? answers.at(-1);
    requests.push(`${request.method} ${new URL(request.url).pathname.replace(CONFIG, '')}`);
    return typeof answer === 'number'
      ? Response.json({}, { status: answer })
      : Response.json({ flow_id: '1', handler: 'hue', ...answer });
  };
  const form = await open(wizard, { backend, argument: { base: CONFIG, ...props } });
  const lines = async () => (await form.page.locator('.fw-flow').innerText()).split(/\n+/);
  return { ...form, requests, lines, press: (name) => form.button(name).click() };
}
