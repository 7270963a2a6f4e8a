import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

const strings = {
  common: { host: 'Server' },
  config: {
    step: {
      other: { data: { host: 'Wrong step' } },
      user: {
        description: 'Set up {device}.',
        submit: 'Connect',
        data: { host: '[%key:common::host%]', scan_interval: '[%key:common::nowhere%]' },
        data_description: { host: 'Where {device} is' },
        sections: { more: { name: 'Advanced', data: { mode: 'Way' } } },
      },
    },
    error: { cannot_connect: '{device} does not answer' },
  },
  selector: { modes: { options: { a: 'Automatic' } } },
};

inBrowser((open) => {
  test('texts come from strings.json, and a missing one from the key', async () => {
    const form = await open(
      (_, strings) => ({
        strings,
        step: 'user',
        placeholders: { device: 'Lamp' },
        fields: [
          { name: 'host', type: 'string' },
          { name: 'scan_interval', type: 'integer' },
          {
            name: 'more',
            type: 'expandable',
            schema: [{ name: 'mode', selector: { select: { options: ['a'], translation_key: 'modes' } } }],
          },
        ],
        onSubmit: () => ({ errors: { host: 'cannot_connect', base: 'invalid_auth' } }),
      }),
      { argument: strings },
    );
    await form.submit();
    await expect.poll(form.errors).toHaveLength(2);
    expect((await form.page.locator('form').innerText()).split(/\n+/)).toEqual([
      'Set up Lamp.',
      'Server',
      'Lamp does not answer',
      'Where Lamp is',
      'Scan interval',
      'Advanced',
      'Way',
      'Automatic',
      'Invalid auth',
      'Connect',
    ]);
  });

  test('Markdown is rendered, while HTML, unsafe links and placeholders stay text', async () => {
    const help =
      '**Bold** [safe]({url}) <img src=x onerror=alert(1)> [bad](javascript:alert(1)) [worse]({evil}) {name}\n\n- `item`';
    const placeholders = {
      url: 'https://example.com/a_b',
      evil: ' JavaScript:alert(1)',
      name: '*[x](https://example.com)* <b>{url}</b>',
    };
    const form = await open((_, props) => props, {
      argument: { fields: [{ name: 'a', type: 'string', help }], placeholders },
    });
    const shown = form.page.locator('.fw-help');
    await shown.locator('strong').waitFor();
    expect(
      await shown.evaluate((element) => [...element.querySelectorAll('*')].map((each) => each.href ?? each.localName)),
    ).toEqual(['p', 'strong', placeholders.url, 'ul', 'li', 'code']);
    expect(await shown.locator('p').textContent()).toBe(
      `Bold safe <img src=x onerror=alert(1)> [bad](javascript:alert(1)) [worse](${placeholders.evil}) ${placeholders.name}`,
    );
  });

  test('plain help does not fetch the Markdown parser', async () => {
    const form = await open(() => ({
      fields: [{ name: 'a', type: 'string', help: 'Just words, with a scan_interval.' }],
    }));
    await form.submit();
    const fetched = await form.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map((entry) => entry.name)
        .join(),
    );
    expect([fetched.includes('page.js'), fetched.includes('markdown')]).toEqual([true, false]);
  });
});
