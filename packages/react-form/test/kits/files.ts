import { expect, test } from 'vitest';
import { drag, fileOf } from '../files.js';
import { expectSound } from './checks.js';

const saved = { name: `${'long-'.repeat(12)}name.png`, type: 'image/png', data: 'YWJj' };

const fields = [
  { name: 'logo', type: 'file', accept: ['image/*'], maxSize: 2048, required: true, help: 'Shown at the top' },
  { name: 'keystore', type: 'file', secret: true, secretSet: true },
  { name: 'certificate', type: 'string', widget: 'file_text', help: 'In PEM' },
  { name: 'key', type: 'string', widget: 'file_text', secret: true },
];

export function files(site, look) {
  test('a file is chosen by keyboard, replaced by a drop, and removed', async () => {
    const form = await site.form({ fields });
    const { page, field, press, submit, descriptionOf } = form;
    await press('Submit');
    await form.expectFocus(field('Logo'));
    expect(await form.alerts()).toEqual(['Choose a file']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Shift+Tab');
    const ring = () => field('Logo').evaluate((input) => getComputedStyle(input.parentElement).outlineStyle);
    await expect.poll(ring).toBe('solid');
    const choosing = page.waitForEvent('filechooser');
    // The browser is told to intercept the dialog in a message of its own, which the key must not overtake.
    await page.evaluate('undefined');
    await page.keyboard.press('Space');
    const chooser = await choosing;
    await chooser.setFiles(fileOf('a.png', 'abc', 'image/png'));
    await expect.poll(() => descriptionOf(field('Logo'))).toBe('a.png (3 bytes) Shown at the top');
    await drag(page.getByText('a.png'), 'drop', [['b.gif', 'a', 'image/gif']]);
    expect(await submit()).toEqual({ logo: { name: 'b.gif', type: 'image/gif', data: 'YQ==' } });
    await press('Remove: Logo');
    await form.expectFocus(field('Logo'));
    expect(await page.getByText('b.gif').count()).toBe(0);
  });

  test('a refused file leaves the one that was there, and all of it is sound', async () => {
    const form = await site.form({ fields, initialValues: { logo: saved } });
    await form.field('Logo').setInputFiles(fileOf('big.png', Buffer.alloc(2049), 'image/png'));
    await form.field('Choose file: Key').setInputFiles(fileOf('id.key', 'one\ntwo\n'));
    await form.page.getByText('Read from id.key').waitFor();
    expect(await form.alerts()).toEqual(['big.png was not taken. Choose a file of at most 2 kB']);
    expect(await form.field('Key').evaluate((box) => getComputedStyle(box).webkitTextSecurity)).toBe('disc');
    await expectSound(form, look);
    for (const width of [360, 1000]) {
      await form.page.setViewportSize({ width, height: 800 });
      const path = `.cache/screenshots/files-${look.name.replace(/\W+/g, '-')}-${width}.png`;
      await form.page.screenshot({ path, fullPage: true });
    }
    expect(await form.submit()).toEqual({ logo: saved, key: 'one\ntwo\n' });
  });
}
