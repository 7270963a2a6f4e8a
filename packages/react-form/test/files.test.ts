import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'fieldwright';
import {
  createEntry,
  createFlowManager,
  defineFlow,
  form as formStep,
  memoryStore,
  next,
  review,
} from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { fromZod } from 'fieldwright/zod';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { drag, fileOf } from './files.js';
import { inBrowser, settled } from './harness.js';

const saved = { name: 'old.txt', type: 'text/plain', data: 'b2xk' };
const doc = { name: 'doc', type: 'file' };
const pem = { name: 'pem', type: 'string', widget: 'file_text' };

/** Has each read wait until `reads[name]()` lets it go on. */
const slowReads = (page) =>
  page.evaluate(() => {
    window.reads = {};
    File.prototype.arrayBuffer = function () {
      return new Promise((resolve) => {
        window.reads[this.name] = () => Blob.prototype.arrayBuffer.call(this).then(resolve);
      });
    };
  });

/** Drops what is at a path, as the system's file manager does. */
async function dropPath(page, target, path) {
  const { x, y } = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data });
}

inBrowser((open) => {
  const show = (props) => open((_, given) => given, { argument: props });

  async function openFlow(schema, submit, later = {}) {
    const steps = { upload: formStep({ schema, submit }), ...later };
    const manager = createFlowManager({
      flows: [defineFlow({ handler: 'a', start: 'upload', steps })],
      store: memoryStore(),
    });
    onTestFinished(() => manager.close());
    const form = await open(
      ({ React, ui }) => React.createElement(ui.ConfigFlow, { client: ui.flowClient('/api'), handler: 'a' }),
      { backend: flowApi(manager, { authenticate: () => 'a' }).fetch },
    );
    await settled(form.page);
    return form;
  }

  test('a wrong type, a wrong size or several files are refused unread, in the words of the locale', async () => {
    const form = await open(({ v, de }) => ({
      schema: v.schema({ doc: v.file({ accept: '.pem,image/*', maxSize: 1500 }) }),
      locale: 'de',
      messages: de,
    }));
    await slowReads(form.page);
    await form.field('Doc').setInputFiles(fileOf('<b>.exe', 'a'));
    expect(await form.errors()).toEqual([
      'Doc: <b>.exe wurde nicht übernommen. Wählen Sie eine Datei vom Typ .pem oder image/*',
    ]);
    await form.field('Doc').setInputFiles(fileOf('a.PEM', Buffer.alloc(1501)));
    expect((await form.errors())[0]).toMatch(/höchstens 1,5\skB$/);
    await drag(form.field('Doc'), 'drop', [
      ['a.pem', 'a'],
      ['b.pem', 'b'],
    ]);
    await expect.poll(form.errors).toEqual(['Doc: Wählen Sie nur eine Datei auf einmal']);
    expect([await form.page.evaluate('reads'), await form.submit()]).toEqual([{}, {}]);
  });

  test('of what is dropped from the disk, a folder is refused and a file is taken', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'files-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, 'old.txt'), 'old');
    const form = await show({ fields: [doc] });
    await dropPath(form.page, form.page.getByRole('status'), folder);
    await expect.poll(form.errors).toEqual([expect.stringMatching(/Choose a file, not a folder$/)]);
    await dropPath(form.page, form.field('Doc'), join(folder, 'old.txt'));
    await form.page.getByText('old.txt (3 bytes)').waitFor();
    expect([await form.errors(), await form.submit()]).toEqual([[], { doc: saved }]);
  });

  test('a submit waits for the newest read, and an older one that ends later changes nothing', async () => {
    const form = await show({ fields: [doc], initialValues: { doc: saved } });
    await slowReads(form.page);
    await form.field('Doc').setInputFiles(fileOf('slow.txt', 'slow'));
    await form.refuse();
    await form.field('Doc').setInputFiles(fileOf('new.txt', 'new'));
    await form.page.getByText('Reading new.txt…').waitFor();
    expect(await form.submitted()).toEqual([]);
    await form.page.evaluate('reads["new.txt"]()');
    await expect.poll(form.submitted).toMatchObject([{ doc: { name: 'new.txt', data: 'bmV3' } }]);
    await form.page.evaluate('reads["slow.txt"]()');
    expect((await form.submit()).doc.name).toBe('new.txt');
  });

  test('a file that cannot be read stops the submit that waited for it, and loses nothing', async () => {
    const form = await show({ fields: [doc], initialValues: { doc: saved } });
    await form.page.evaluate(() => {
      File.prototype.arrayBuffer = () => new Promise((_, fail) => Object.assign(window, { fail }));
    });
    await form.field('Doc').setInputFiles(fileOf('gone.txt', 'a'));
    await form.refuse();
    await form.page.evaluate('fail(new DOMException("", "NotReadableError"))');
    await expect.poll(form.errors).toEqual([expect.stringContaining('gone.txt was not taken. It could not be read')]);
    await expect.poll(() => form.button('Submit').getAttribute('aria-disabled')).toBe(null);
    expect([await form.submitted(), await form.submit()]).toEqual([[], { doc: saved }]);
  });

  test('typing and a reset win over a read that is under way', async () => {
    const form = await show({ fields: [doc, pem] });
    await slowReads(form.page);
    await form.field('Choose file: Pem').setInputFiles(fileOf('a.pem', 'read'));
    await form.field('Pem').fill('typed');
    await form.page.evaluate('reads["a.pem"]()');
    expect(await form.submit()).toEqual({ pem: 'typed' });
    await form.field('Doc').setInputFiles(fileOf('b.txt', 'b'));
    await form.page.evaluate('document.forms[0].reset(), reads["b.txt"]()');
    expect(await form.submit()).toEqual({});
  });

  test('a read-only file is shown, and a drop neither replaces it nor leaves the page', async () => {
    const form = await show({ fields: [{ ...doc, readOnly: true }], initialValues: { doc: saved } });
    expect(await drag(form.page.getByText('old.txt (3 bytes)'), 'drop', [['a.txt', 'a']])).toBe(true);
    expect([await form.field('Doc').isDisabled(), await form.button('Remove: Doc').count()]).toEqual([true, 0]);
    expect(await form.submit()).toEqual({ doc: saved });
  });

  test('a stored secret is kept, cleared or replaced', async () => {
    const form = await show({ fields: [doc, pem].map((field) => ({ ...field, secret: true, secretSet: true })) });
    await form.page.getByText('A file is saved.').waitFor();
    expect(await form.submit()).toEqual({});
    for (const name of ['Clear: Doc', 'Clear: Pem']) await form.button(name).click();
    expect(await form.submit()).toEqual({ doc: null, pem: null });
    await form.field('Doc').setInputFiles(fileOf('old.txt', 'old', 'text/plain'));
    await form.field('Choose file: Pem').setInputFiles(fileOf('a.key', 'hunter2'));
    expect(await form.submit()).toEqual({ doc: saved, pem: 'hunter2' });
    expect(await form.page.content()).not.toContain('hunter2');
  });

  test('a text keeps the line ends of its file through an edit, and a binary file does not replace it', async () => {
    const form = await show({ fields: [{ ...pem, name: 'server' }] });
    await form.field('Choose file: Server').setInputFiles(fileOf('a.pem', Buffer.from('\ufeffä\r\nb\r\n', 'utf16le')));
    expect(await form.submit()).toEqual({ server: 'ä\r\nb\r\n' });
    await form.field('Choose file: Server').setInputFiles(fileOf('a.der', [0x30, 3, 2, 1, 0]));
    await expect.poll(form.errors).toEqual([expect.stringContaining('Export it as PEM')]);
    await form.field('Server').press('Control+End');
    await form.page.keyboard.type('c');
    expect([await form.submit(), await form.errors()]).toEqual([{ server: 'ä\r\nb\r\nc' }, []]);
  });

  test('a data URL has the name of its file, also in a list, and a saved one comes back as it was', async () => {
    const form = await open(({ fromJsonSchema }) => ({
      schema: fromJsonSchema({
        properties: { files: { type: 'array', items: { type: 'string', format: 'data-url' } } },
      }),
      initialValues: { files: ['data:text/plain;name=100%.txt;base64,YQ==', 'https://example.com/a'] },
    }));
    await form.page.getByText('100%.txt (1 byte)').waitFor();
    await form.button('Add: Files').click();
    await form.field('Files 3').setInputFiles(fileOf('ä; b.txt', 'abc', 'text/plain'));
    expect((await form.submit()).files).toEqual([
      'data:text/plain;name=100%.txt;base64,YQ==',
      'https://example.com/a',
      'data:text/plain;name=%C3%A4%3B%20b.txt;base64,YWJj',
    ]);
  });

  test("Home Assistant's file selector, which wants an upload's id, gets no file", async () => {
    const form = await show({ fields: [{ name: 'id', selector: { file: { accept: '.pem' } }, default: 'abc' }] });
    expect([await form.page.locator('[type=file]').count(), await form.submit()]).toEqual([0, { id: 'abc' }]);
  });

  test("a flow's step gets a real File for z.file(), under the type that Zod wants", async () => {
    let table;
    const form = await openFlow(fromZod(z.object({ table: z.file().mime('text/csv') })), ({ input }) => {
      table = input.table;
      return createEntry({ title: 'Table', data: {} });
    });
    await form.field('Table').setInputFiles(fileOf('a.csv', 'a,b', 'application/vnd.ms-excel'));
    await form.refuse();
    await form.page.getByText('Table is saved.').waitFor();
    expect([table instanceof File, table.name, table.type, await table.text()]).toEqual([
      true,
      'a.csv',
      'text/csv',
      'a,b',
    ]);
  });

  test('a file outlasts a reload, is named in the review, and is there again to be edited', async () => {
    const check = review({ submit: () => createEntry({ title: 'File', data: {} }) });
    const schema = v.schema({ doc: v.file(), key: v.required(String, { widget: 'file_text', secret: true }) });
    const inputs = [];
    const submit = ({ input }) => {
      inputs.push(input);
      return next('check');
    };
    const form = await openFlow(schema, submit, { check });
    const drafted = form.page.waitForResponse(/draft$/);
    await form.field('Doc').setInputFiles(fileOf('old.txt', 'old', 'text/plain'));
    await drafted;
    await form.load();
    await form.page.getByText('old.txt (3 bytes)').waitFor();
    await form.field('Choose file: Key').setInputFiles(fileOf('id.key', 'hunter2'));
    await form.refuse();
    await form.page.getByText('old.txt', { exact: true }).waitFor();
    await form.page.getByRole('button', { name: /^Edit/ }).click();
    await form.page.getByText('old.txt (3 bytes)').waitFor();
    await form.refuse();
    await expect.poll(() => inputs).toEqual(Array(2).fill({ doc: saved, key: 'hunter2' }));
  });

  test('a file of the default size fits a request, and two that do not are refused with the cause', async () => {
    const schema = v.schema({ a: v.file(), b: v.file() });
    const form = await openFlow(schema, ({ input }) => createEntry({ title: 'File', data: input }));
    for (const label of ['A', 'B']) await form.field(label).setInputFiles(fileOf('a.bin', Buffer.alloc(512 * 1024)));
    await form.refuse();
    await form.page.getByText('This is too much to send at once.').waitFor();
    form.faults.length = 0;
    await form.button('Remove: B').click();
    await form.refuse();
    await form.page.getByText('File is saved.').waitFor();
  });
});
