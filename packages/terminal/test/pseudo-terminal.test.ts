import { expect, onTestFinished, test } from 'vitest';
import { serveLocally } from '../../../testing/serve.js';
import { inPseudoTerminal, KEYS, pasted } from '../../../testing/terminal.js';
import { backupFlow } from '../../flow/test/wizard-flow.js';
import { serve } from './asking.js';

const { enter, ctrlC, ctrlU } = KEYS;
const PROGRAM = 'packages/terminal/test/program.ts';

async function served() {
  const backend = serve(backupFlow());
  const { url, close } = await serveLocally(backend.fetch);
  onTestFinished(close);
  const run = (size, ...more) => inPseudoTerminal(['--import', 'tsx', PROGRAM, url, 'backup', ...more], size);
  return { ...backend, url, run };
}

test.each([80, 40])('a wizard is answered at %i columns, and leaves a clean record', async (columns) => {
  const { run, saved } = await served();
  const person = run({ columns });
  await person.answer('Host', 'down.example');
  await person.answer('Port', '70000');
  await person.answer('Enter a value from', ctrlU, '5432');
  await person.answer('Password', pasted('hunter2'));
  await person.answer('unreachable', ctrlU, 'a-rather-long-name.in.a-rather-long-domain.example');
  await person.choose('Choice', 'Plan');
  await person.choose('Every', 'Every week');
  await person.choose('Folders', 'Add');
  await person.answer('Folders 1', '/写真');
  await person.choose('1. /写真', 'Done');
  await person.isAsked('Compress');
  person.press('y', '1500', enter);
  await person.choose('What next?', 'Finish');
  expect(await person.ended()).toEqual({ status: 0, isRestored: true });
  await person.sees('Ended with create_entry');
  expect(await saved()).toMatchObject({ port: 5432, password: 'hunter2', folders: ['/写真'], compress: true });
  await expect(`${person.screen()}\n`).toMatchFileSnapshot(`wizard-${columns}.txt`);
});

test('Ctrl-C gives the terminal back, saves the draft, and prints the command that goes on', async () => {
  const { run, url, flows } = await served();
  const first = run({ columns: 40 });
  await first.answer('Host', 'db.example');
  await first.isAsked('Port');
  first.press(ctrlC);
  expect(await first.ended()).toEqual({ status: -2, isRestored: true });
  const [{ flow_id }] = await flows.list();
  await first.sees(`\nfieldwright run ${url} backup --flow ${flow_id}`);
  expect(first.written()).not.toContain('t0p-secret');
  expect(first.written().lastIndexOf('\x1b[?25h')).toBeGreaterThan(first.written().lastIndexOf('\x1b[?25l'));
  expect(first.terminal.modes.bracketedPasteMode).toBe(false);

  await run({}, flow_id).isAsked('db.example█');
});

test('without @clack/prompts, it names what to install and starts no flow', async () => {
  const { url, flows } = await served();
  const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const hook = `export const resolve = (name, context, next) => next(name.replace('@clack/', '@absent/'), context)`;
  const without = asUrl(`import { register } from 'node:module'; register(${JSON.stringify(asUrl(hook))})`);
  const person = inPseudoTerminal(['--import', 'tsx', '--import', without, PROGRAM, url, 'backup']);
  expect(await person.ended()).toEqual({ status: 1, isRestored: true });
  await person.sees('Error: Asking in a terminal needs the package @clack/prompts');
  expect(await flows.list()).toEqual([]);
});
