import { describe, expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inBrowser, settled } from './harness.js';

inBrowser((open) => {
  /** Opens a form that is made by the hook. `make` gives its options, its `props`, and what the owner draws `beside` it. */
  const openWithHook = (make, options) =>
    open(
      `(kit) => {
        const { React, ui } = kit;
        const h = React.createElement;
        const { props, beside, ...options } = (${make})({ ...kit, h });
        window.renders = 0;
        return h(() => {
          const [late, setLate] = React.useState();
          const form = ui.useSchemaForm({ onSubmit: (data) => void kit.submitted.push(data), ...options, ...late });
          Object.assign(window, { form, setLate });
          React.useEffect(() => void window.renders++);
          return h('div', null, h(ui.SchemaForm, { form, ...props }), beside && h(beside, { form }));
        });
      }`,
      options,
    );
  const caretOf = (field) => field.evaluate((box) => [box === document.activeElement, box.value, box.selectionStart]);
  const labels = (form) => form.page.locator('form label').allTextContents();

  describe('the handle', () => {
    test('renders its owner only for its flags, and a button outside submits', async () => {
      const form = await openWithHook(({ v, h }) => ({
        schema: v.schema({ name: String }),
        onSubmit: () => new Promise((finish) => Object.assign(window, { finish })),
        props: { id: 'settings', footer: null },
        beside: ({ form }) =>
          h('button', { form: 'settings', disabled: !form.isDirty }, form.isSubmitting ? 'Saving' : 'Save'),
      }));
      expect([await form.page.getByRole('button').count(), await form.button('Save').isDisabled()]).toEqual([1, true]);
      await form.page.evaluate('renders = 0');
      await form.field('Name').pressSequentially('abcd');
      expect(await form.page.evaluate('renders')).toBe(1);
      await form.button('Save').click();
      await form.button('Saving').waitFor();
      await form.page.evaluate('finish()');
      await form.button('Save').waitFor();
      expect(await form.page.evaluate('renders')).toBe(3);
    });

    test('sets a text in a box that no one has typed in, and one with line ends keeps the focus', async () => {
      const form = await openWithHook(({ v }) => ({ schema: v.schema({ note: String, unvisited: String }) }));
      await form.field('Note').focus();
      await form.page.evaluate(() => {
        window.form.setValue('note', 'a\nb');
        window.form.setValue('unvisited', 'c');
      });
      await expect.poll(() => caretOf(form.field('Note'))).toEqual([true, 'a\nb', 3]);
      expect(await form.field('Unvisited').inputValue()).toBe('c');
    });

    test('sets a value without moving the focus or the caret', async () => {
      const form = await openWithHook(({ v }) => ({
        schema: v.schema({
          code: String,
          more: { count: v.int(), day: v.date(), key: v.optional(String, { secret: true }) },
        }),
        initialValues: { code: 'AD' },
        onChange: ({ code }) => window.form.setValue('code', code?.toUpperCase()),
      }));
      await form.field('Code').press('End');
      await form.page.keyboard.press('ArrowLeft');
      await form.page.keyboard.type('bc');
      expect(await caretOf(form.field('Code'))).toEqual([true, 'ABCD', 3]);

      await form.field('Count').fill('1x5');
      await form.page.keyboard.press('ArrowLeft');
      const more = { count: 1235, day: '2026-03-04', key: 'a\nb' };
      await form.page.evaluate((more) => window.form.setValue('more', more), more);
      await expect.poll(() => caretOf(form.field('Count'))).toEqual([true, '1235', 3]);
      expect([await form.field('Day').inputValue(), await form.field('Key').inputValue()]).toEqual([
        more.day,
        more.key,
      ]);
      expect(await form.submit()).toEqual({ code: 'ABCD', more });

      await form.page.evaluate('form.reset()');
      await expect
        .poll(() => form.page.locator('input,textarea').evaluateAll((all) => all.map(({ value }) => value)))
        .toEqual(['AD', '', '', '']);
    });

    test('takes late values into the untouched fields, around the one being typed in', async () => {
      const form = await openWithHook(({ v }) => ({ schema: v.schema({ name: String, host: String }) }));
      await form.field('Name').pressSequentially('mine');
      await form.page.evaluate("setLate({ initialValues: { name: 'theirs', host: 'a' } })");
      await expect.poll(() => form.field('Host').inputValue()).toBe('a');
      expect(await caretOf(form.field('Name'))).toEqual([true, 'mine', 4]);
    });

    test('Enter submits a form with no button, and a widget of its own holds a whole list', async () => {
      const form = await openWithHook(({ v, h }) => ({
        schema: v.schema({ a: String, b: String, tags: v.optional([String], { widget: 'tags' }) }),
        initialValues: { tags: ['x'] },
        props: {
          footer: null,
          widgets: {
            tags: ({ control, value, onChange }) =>
              h('input', {
                ...control,
                value: value.join(),
                onChange: ({ target }) => onChange(target.value.split(',')),
              }),
          },
        },
      }));
      await form.field('Tags').fill('x,y');
      await form.field('A').press('Enter');
      await expect.poll(form.submitted).toEqual([{ tags: ['x', 'y'] }]);
    });
  });

  test('a reset button resets all, a half-typed date too, and no secret gets into the markup', async () => {
    const form = await open(({ v, React }) => ({
      schema: v.schema({ isOn: Boolean, day: v.date(), key: v.optional(String, { secret: true }) }),
      initialValues: { key: 'hunter2' },
      children: React.createElement('button', { type: 'reset' }, 'Reset'),
    }));
    await form.field('Is on').check();
    await form.field('Day').pressSequentially('03');
    await form.field('Key').fill('other');
    await form.button('Reset').click();
    await expect.poll(() => form.field('Key').inputValue()).toBe('hunter2');
    expect(await form.page.content()).not.toContain('hunter2');
    expect(await form.field('Day').evaluate((box) => box.validity.badInput)).toBe(false);
    expect(await form.submit()).toEqual({ key: 'hunter2' });
  });

  test.each(['hidden', 'unmounted'])(
    'the error of a tab that is %s stands at the end, whichever is open',
    async (how) => {
      const form = await open(
        ({ v, ui, React: { createElement: h, useState } }, how) => ({
          schema: v.schema({ a: String, b: String }, { required: true }),
          layout: h(() => {
            const [tab, setTab] = useState('a');
            const panel = (name) =>
              (how === 'hidden' || name === tab) && h('div', { hidden: name !== tab }, h(ui.FormField, { name }));
            return h(
              'div',
              null,
              h('button', { type: 'button', onClick: () => setTab('b') }, 'Second'),
              panel('a'),
              panel('b'),
            );
          }),
        }),
        { argument: how },
      );
      const atEnd = () => form.page.locator('.fw-alert').allTextContents();
      await form.refuse();
      await expect.poll(atEnd).toEqual(['B: Fill in this field']);
      await expect.poll(form.focused).toBe('A');
      await form.button('Second').click();
      await expect.poll(atEnd).toEqual(['A: Fill in this field']);
    },
  );

  test('the prop takes late values too', async () => {
    const fields = [
      { name: 'a', type: 'string' },
      { name: 'b', type: 'string' },
    ];
    const form = await open((_, fields) => ({ fields }), { argument: fields });
    const give = (initialValues) => form.page.evaluate((props) => window.kit.show(props), { fields, initialValues });
    await give({ a: '1', b: '1' });
    await expect.poll(() => form.field('B').inputValue()).toBe('1');
    await form.field('A').fill('mine');
    await give({ a: '2', b: '2' });
    await expect.poll(() => form.field('B').inputValue()).toBe('2');
    expect(await form.submit()).toEqual({ a: 'mine', b: '2' });
  });

  describe('a layout', () => {
    test('draws each field once, wherever it names it, and follows a value', async () => {
      const form = await open(({ v, React: { createElement: h }, ui }) => {
        const last = () => h(ui.FormField, { name: 'b' });
        const echo = () => h('output', null, ui.useFieldValue(['tls', 'port']));
        return {
          schema: v.schema({ a: String, b: String, c: String, tls: { host: String, port: v.int() } }),
          layout: h(
            'div',
            null,
            h(ui.FormField, { name: ['tls', 'port'] }),
            h(ui.FormField, { name: 'c' }),
            h(ui.RemainingFields),
            h(last),
            h(echo),
          ),
        };
      });
      expect(await labels(form)).toEqual(['Port', 'C', 'A', 'Host', 'B']);
      await form.field('Port').fill('25');
      await form.field('B').fill('b');
      expect(await form.page.locator('output').textContent()).toBe('25');
      expect(await form.submit()).toEqual({ b: 'b', tls: { port: 25 } });
    });

    test('hides a field with its section, and tells of an error at a field that it leaves out', async () => {
      const form = await open(({ v, React: { createElement: h }, ui }) => ({
        schema: v.schema({
          isOn: Boolean,
          tls: v.optional({ host: String }, { visible: { field: 'isOn', value: true } }),
          more: v.required({ name: v.required(String) }),
        }),
        layout: h('div', null, h(ui.FormField, { name: 'isOn' }), h(ui.FormField, { name: ['tls', 'host'] })),
      }));
      expect(await labels(form)).toEqual(['Is on']);
      await form.field('Is on').check();
      expect(await labels(form)).toEqual(['Is on', 'Host']);
      await form.refuse();
      await expect.poll(form.errors).toEqual([expect.stringMatching(/^More › Name: /)]);
      await expect.poll(form.focused).toMatch(/^More › Name: /);
    });
  });

  test('fields fill rows by their width, leave no hole, and stack where it is narrow', async () => {
    const form = await open(
      ({ v }) => {
        const field = (width, more) => v.optional(String, { width, ...more });
        const third = 1 / 3;
        return {
          schema: v.schema({
            host: field(2 / 3),
            gone: field(third, { visible: false }),
            port: field(third),
            a: field(third),
            b: field(third),
            c: field(third),
            whole: String,
          }),
        };
      },
      { viewport: { width: 700, height: 600 } },
    );
    const rows = async () => {
      const boxes = await form.page
        .locator('input')
        .evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON()));
      const tops = [...new Set(boxes.map(({ top }) => top))];
      return tops.map((top) => boxes.filter((box) => box.top === top).map(({ right }) => Math.round(right)));
    };
    expect(await rows()).toEqual([[459, 692], [225, 459, 692], [692]]);
    await form.page.setViewportSize({ width: 360, height: 600 });
    expect(await rows()).toEqual(Array(6).fill([352]));
  });

  describe('the widget table', () => {
    test('gives the controls that stand inside others', async () => {
      const form = await open(({ v, serialize, React: { createElement: h } }) => {
        const marked =
          (type) =>
          ({ control, options, onChange }) =>
            h('button', {
              ...control,
              type: 'button',
              className: type,
              onClick: () => onChange(options.at(-1)?.[0] ?? 1),
            });
        const schema = v.schema({
          link: v.union('type', [{ type: 'serial' }, { type: 'usb' }]),
          labels: v.record(String, v.int()),
          tags: v.maybe([String]),
          volume: v.optional(v.all(v.int(), v.range({ min: 0, max: 9 })), { widget: 'slider' }),
        });
        return {
          fields: [...serialize(schema), { name: 'wait', selector: { duration: {} } }],
          initialValues: { labels: { a: 1 } },
          widgets: Object.fromEntries(
            ['select', 'string', 'integer', 'float', 'boolean', 'tuple'].map((type) => [type, marked(type)]),
          ),
        };
      });
      expect(await form.page.locator('input:not([type=range]),select').count()).toBe(0);
      for (const label of ['Link', 'No value: Tags', 'Value: Volume', 'Minutes'])
        await form.field(label).dispatchEvent('click');
      expect(await form.submit()).toEqual({
        link: { type: 'usb' },
        labels: { a: 1 },
        tags: null,
        volume: 1,
        wait: { minutes: 1 },
      });
    });

    test('`expandable` draws sections, with their fields or by itself', async () => {
      const form = await open(({ v, React: { createElement: h } }) => ({
        schema: v.schema({ name: String, tls: { host: String }, count: { n: v.int() } }),
        widgets: {
          expandable: ({ field, children, value, onChange }) =>
            field.name === 'tls'
              ? h('article', null, children)
              : h(
                  'button',
                  { type: 'button', onClick: () => onChange({ n: (value?.n ?? 0) + 1 }) },
                  `Now ${value?.n ?? 0}`,
                ),
        },
      }));
      await form.field('Name').fill('a');
      await form.page.getByRole('article').getByLabel('Host').fill('b');
      await form.button('Now 0').click();
      await form.button('Now 1').click();
      expect(await form.submit()).toEqual({ name: 'a', tls: { host: 'b' }, count: { n: 2 } });
    });
  });

  test("a form in a widget's portal submits only itself", async () => {
    const form = await open(({ v, ui, ReactDom, React: { createElement: h } }) => {
      const inner = v.schema({ name: String });
      const pick = ({ onChange }) =>
        ReactDom.createPortal(
          h(ui.SchemaForm, { schema: inner, submitLabel: 'Use', onSubmit: ({ name }) => onChange(name) }),
          document.body,
        );
      return { schema: v.schema({ owner: v.optional(String, { widget: 'pick' }) }), widgets: { pick } };
    });
    await form.field('Name').fill('a');
    await form.button('Use').click();
    await form.field('Name').press('Enter');
    expect(await form.submitted()).toEqual([]);
    await form.button('Submit').click();
    await expect.poll(form.submitted).toEqual([{ owner: 'a' }]);
  });

  test('Enter submits from a field that a layout draws in a portal, and from no other box there', async () => {
    const form = await open(({ v, ui, ReactDom, React: { createElement: h } }) => ({
      schema: v.schema({ name: String }),
      layout: ReactDom.createPortal(
        h('div', null, h('input', { 'aria-label': 'Search' }), h(ui.FormField, { name: 'name' })),
        document.body,
      ),
    }));
    await form.field('Search').press('Enter');
    await form.field('Name').fill('a');
    await form.field('Name').press('Enter');
    await expect.poll(form.submitted).toEqual([{ name: 'a' }]);
  });

  test('errors that were set before a form with widgets of its own was drawn stand at their fields', async () => {
    const form = await open(({ v, ui, React: { createElement: h, useState } }) => {
      const schema = v.schema({ name: String, host: String });
      const widgets = { other: () => null };
      return h(() => {
        const handle = ui.useSchemaForm({ schema });
        const [isOpen, setOpen] = useState(false);
        const openLate = () => {
          handle.setErrors({ name: 'Taken', host: 'Unknown', base: 'Refused' });
          handle['~store'].prepare().then(() => {
            setTimeout(() => {
              handle.setValue('host', 'a');
              setOpen(true);
            });
          });
        };
        return isOpen
          ? h(ui.SchemaForm, { form: handle, widgets })
          : h('form', null, h('button', { type: 'button', onClick: openLate }, 'Open'));
      });
    });
    await form.button('Open').click();
    await expect.poll(form.errors).toEqual(['Name: Taken', 'Refused']);
  });

  test('in a shadow root, options show and the focus goes where it should', async () => {
    const form = await open(({ v, ui, submitted, ReactDom, React: { createElement: h } }) => {
      const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      window.focusedThere = () => shadow.activeElement?.ariaLabel ?? shadow.activeElement?.labels[0].textContent;
      const cities = Array.from({ length: 40 }, (_, index) => `City ${index}`);
      const schema = v.schema({ city: v.oneOf(cities), tags: [String], name: v.required(String) });
      return h(
        'form',
        null,
        ReactDom.createPortal(h(ui.SchemaForm, { schema, onSubmit: (data) => void submitted.push(data) }), shadow),
      );
    });
    const focused = () => form.page.evaluate('focusedThere()');
    await form.page.getByRole('combobox').pressSequentially('y 39');
    await form.page.getByRole('option', { name: 'City 39' }).click();
    await form.button('Add: Tags').click();
    await expect.poll(focused).toBe('Tags 1');
    await form.button('Remove: Tags 1').click();
    await expect.poll(focused).toBe('Add: Tags');
    await form.refuse();
    await expect.poll(focused).toBe('Name');
    await form.field('Name').fill('a');
    expect(await form.submit()).toEqual({ city: 'City 39', name: 'a' });
  });

  test("a reset's `box-sizing: inherit` makes nothing overflow a section", async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ tls: { host: String, tags: [String] } }),
      initialValues: { tls: { tags: ['a'] } },
    }));
    await form.page.addStyleTag({
      content: 'html { box-sizing: border-box } *, ::before, ::after { box-sizing: inherit }',
    });
    const overflowing = () =>
      [...document.querySelectorAll('input')].filter(
        (box) => box.getBoundingClientRect().right > box.parentElement.getBoundingClientRect().right,
      ).length;
    expect(await form.page.evaluate(overflowing)).toBe(0);
  });

  describe('a wizard', () => {
    const withFlow = (make) =>
      open(`(kit) => {
        const { v, flow: { createFlowManager, defineFlow, form, next, createEntry, reject, memoryStore } } = kit;
        const steps = {
          first: form({ schema: { name: String }, submit: ({ input }) => (input.name === 'taken' ? reject({ name: 'Taken' }) : next('second', input)) }),
          second: form({ schema: { name: String }, submit: ({ state }) => createEntry({ title: state.name, data: {} }) }),
        };
        const client = createFlowManager({ flows: [defineFlow({ handler: 'a', start: 'first', steps })], store: memoryStore() }).forUser('u');
        sessionStorage.clear();
        return (${make})({ ...kit, h: kit.React.createElement }, { client, handler: 'a' });
      }`);

    test('is drawn by a program with useFlow', async () => {
      const form = await withFlow(({ h, ui }, options) =>
        h(() => {
          const { result, stepKey, submit, back, cancel } = ui.useFlow(options);
          if (result?.type !== 'form') return h('p', null, result?.title ?? result?.reason);
          const button = (text, onClick) => h('button', { type: 'button', onClick }, text);
          return h(
            ui.SchemaForm,
            { key: stepKey, fields: result.data_schema, onSubmit: submit },
            h('h1', null, result.step_id),
            button('Back', back),
            button('Stop', cancel),
          );
        }),
      );
      const step = () => form.page.getByRole('heading').textContent();
      await form.field('Name').fill('taken');
      await form.refuse();
      await expect.poll(form.errors).toEqual(['Name: Taken']);
      await form.field('Name').fill('a');
      await form.refuse();
      await expect.poll(step).toBe('second');
      expect(await form.field('Name').inputValue()).toBe('');
      await form.button('Back').click();
      await expect.poll(step).toBe('first');
      await settled(form.page);
      expect(await form.field('Name').inputValue()).toBe('a');
      await form.button('Stop').click();
      await form.page.getByText('cancelled').waitFor();
    });

    test('tells of each step once, and lets a program draw around or in place of one', async () => {
      const form = await withFlow(({ h, ui }, options) => {
        window.steps = [];
        return h(ui.ConfigFlow, {
          ...options,
          onStep: (result) => window.steps.push(result.step_id ?? result.type),
          renderStep: (result, standard, flow) =>
            result.step_id === 'second'
              ? h(
                  'div',
                  null,
                  h('h2', null, 'Mine'),
                  h('button', { type: 'button', onClick: () => flow.submit({}) }, 'Go'),
                )
              : h('article', null, standard),
        });
      });
      await form.page.getByRole('article').getByLabel('Name').fill('taken');
      await form.button('Next').click();
      await expect.poll(form.errors).toEqual(['Name: Taken']);
      await form.field('Name').fill('a');
      await form.field('Name').press('Enter');
      await expect.poll(form.focused).toBe('Mine');
      expect(await accessibilityViolations(form.page)).toEqual([]);
      await form.button('Go').click();
      await form.page.getByText('a is saved.').waitFor();
      expect(await form.page.evaluate('steps')).toEqual(['first', 'second', 'create_entry']);
    });
  });
});
