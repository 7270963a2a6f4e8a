// What a person does before the code for editing has arrived.
import { describe, expect, test } from 'vitest';
import { fileOf } from './files.js';
import { holdBackEditing, inBrowser } from './harness.js';
import { is, object, opener, optionsOf, text, when } from './json-schema-forms.js';

const offering = (options, fallback) => ({ properties: { o: { enum: options, default: fallback } } });
const choices = object(
  { t: { enum: ['a', 'b'] } },
  {
    required: ['t'],
    allOf: [when(is('t', 'a'), offering(['x', 'y'], 'x')), when(is('t', 'b'), offering(['z', 'w'], 'w'))],
  },
);

const caretOf = (field) => field.evaluate((box) => [box === document.activeElement, box.value, box.selectionStart]);

inBrowser((openProps) => {
  describe.each(['schema', 'fields'])('from %s', (source) => {
    async function open(...args) {
      const form = await opener(openProps, source)(...args);
      return { ...form, release: await holdBackEditing(form.page) };
    }

    test('a field that holds nothing takes its case at once, and a choice is there again when its case returns', async () => {
      const form = await open(choices);
      await form.field('T').selectOption('b');
      expect(await optionsOf(form.field('O'))).toEqual(['z', 'w']);
      await form.field('T').selectOption('a');
      await form.field('O').selectOption('y');
      await form.field('T').selectOption('b');
      await form.release();
      await expect.poll(() => optionsOf(form.field('O'))).toEqual(['z', 'w']);
      expect(await form.submit()).toEqual({ t: 'b', o: 'w' });
      await form.field('T').selectOption('a');
      expect(await form.submit()).toEqual({ t: 'a', o: 'y' });
    });

    test('a submit waits for the case', async () => {
      const form = await open(choices, { t: 'a', o: 'y' });
      await form.field('T').selectOption('b');
      await form.refuse();
      await form.release();
      await expect.poll(form.submitted).toEqual([{ t: 'b', o: 'w' }]);
    });

    test('the focus goes from a field to the one that takes its place', async () => {
      const form = await open(choices, { t: 'a', o: 'y' });
      await form.field('T').selectOption('b');
      await form.field('O').focus();
      await form.release();
      await expect.poll(() => optionsOf(form.field('O'))).toEqual(['z', 'w']);
      await expect.poll(form.focused).toBe('O');
    });

    test('typing that changes the section around it keeps every key, the focus and the caret', async () => {
      const tls = object({ port: { type: 'integer' }, name: text });
      const isHigh = {
        properties: { tls: { properties: { port: { minimum: 100 } }, required: ['port'] } },
        required: ['tls'],
      };
      const form = await open(object({ tls }, when(isHigh, { properties: { tls: { properties: { why: text } } } })));
      await form.field('Name').fill('kept');
      await form.field('Port').focus();
      await form.page.keyboard.type('44300');
      await form.page.keyboard.press('ArrowLeft');
      await form.release();
      await form.field('Why').waitFor();
      expect(await caretOf(form.field('Port'))).toEqual([true, '44300', 4]);
      expect(await form.submit()).toEqual({ tls: { port: 44300, name: 'kept' } });
    });

    test('where that code cannot be fetched, the case is still switched', async () => {
      const form = await opener(openProps, source)(choices, { t: 'a', o: 'y' });
      await form.page.route(/in-use/, (route) => route.abort());
      await form.field('T').selectOption('b');
      await expect.poll(() => optionsOf(form.field('O'))).toEqual(['z', 'w']);
      expect(await form.submit()).toEqual({ t: 'b', o: 'w' });
      expect(form.faults.splice(0).join()).toContain('Failed to fetch');
    });
  });

  test('onChange hears of the case that has waited', async () => {
    const form = await openProps(
      ({ fromJsonSchema }, document) => ({
        schema: fromJsonSchema(document),
        initialValues: { t: 'a', o: 'y' },
        onChange: (input) => Object.assign(window, { input }),
      }),
      { argument: choices },
    );
    const release = await holdBackEditing(form.page);
    await form.field('T').selectOption('b');
    await release();
    await expect.poll(() => form.page.evaluate('input')).toEqual({ t: 'b', o: 'w' });
  });

  test('a row that moves far keeps the focus on its button', async () => {
    const form = await openProps(({ v }) => ({
      schema: v.schema({ ports: [v.int()] }),
      initialValues: { ports: Array.from({ length: 51 }, (_, index) => index) },
    }));
    const release = await holdBackEditing(form.page);
    await form.page.locator('button[aria-label="Move up: Ports 51"]').click();
    await release();
    await expect.poll(form.focused).toBe('Move up: Ports 50');
  });

  test('a file that cannot be read stops the submit that waited for it', async () => {
    const form = await openProps(() => ({ fields: [{ name: 'doc', type: 'file' }] }));
    const release = await holdBackEditing(form.page);
    await form.page.evaluate(() => {
      File.prototype.arrayBuffer = () => new Promise((_, fail) => Object.assign(window, { fail }));
    });
    await form.field('Doc').setInputFiles(fileOf('gone.txt', 'a'));
    await form.refuse();
    await form.page.evaluate('fail(new DOMException("", "NotReadableError"))');
    await release();
    await expect.poll(() => form.button('Submit').getAttribute('aria-disabled')).toBe(null);
    expect([await form.submitted(), await form.submit()]).toEqual([[], {}]);
  });

  test('a value set from code keeps the focus and the caret', async () => {
    const form = await openProps(({ v, ui, React }) => {
      const schema = v.schema({ code: String });
      return React.createElement(() => {
        const handle = ui.useSchemaForm({
          schema,
          initialValues: { code: 'AD' },
          onChange: ({ code }) => handle.setValue('code', code.toUpperCase()),
        });
        return React.createElement(ui.SchemaForm, { form: handle });
      });
    });
    const release = await holdBackEditing(form.page);
    await form.field('Code').press('End');
    await form.page.keyboard.press('ArrowLeft');
    await form.page.keyboard.type('bc');
    expect(await caretOf(form.field('Code'))).toEqual([true, 'ABCD', 3]);
    await release();
    expect(await caretOf(form.field('Code'))).toEqual([true, 'ABCD', 3]);
  });
});
