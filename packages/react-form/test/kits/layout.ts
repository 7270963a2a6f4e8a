import { expect, test } from 'vitest';

const text = (name, more) => ({ name, type: 'string', ...more });
const twelve = (make) => Array.from({ length: 12 }, (_, index) => make(index));

export const largeForm = {
  fields: twelve((part) => ({
    name: `part${part}`,
    type: 'expandable',
    schema: twelve((index) => text(`setting${index}`)),
  })),
};

export function layout(site) {
  test('fields with a width share a row, and stack where it is narrow', async () => {
    const { page, field } = await site.form({
      fields: [text('host', { width: 2 / 3 }), text('port', { width: 1 / 3 }), text('path')],
    });
    const boxes = () => Promise.all(['Host', 'Port', 'Path'].map((label) => field(label).boundingBox()));
    const [host, port, path] = await boxes();
    expect(port.y).toBe(host.y);
    expect(port.x).toBeGreaterThan(host.x + host.width);
    expect(host.width / port.width).toBeCloseTo(2, 0);
    expect(port.x + port.width).toBeCloseTo(path.x + path.width, 0);
    expect(path.y).toBeGreaterThan(host.y + host.height);

    await page.setViewportSize({ width: 320, height: 600 });
    const stacked = await boxes();
    expect(new Set(stacked.map(({ x, width }) => `${Math.round(x)} ${Math.round(width)}`)).size).toBe(1);
    expect(stacked[1].y).toBeGreaterThan(stacked[0].y + stacked[0].height);
  });

  test('a large form starts folded, and its filter finds a field', async () => {
    const { page, field, role, toggle, submit } = await site.form(largeForm);
    const filter = role('searchbox', 'Find a setting');
    await filter.waitFor();
    expect(await page.getByRole('textbox').count()).toBe(0);
    await filter.fill('part7 setting3');
    await page.getByRole('status').getByText('1 match').waitFor();
    await field('Setting3').fill('found');
    await filter.fill('');
    await expect.poll(() => page.getByRole('textbox').count()).toBe(0);
    await toggle('Part7');
    expect(await field('Setting3').inputValue()).toBe('found');
    expect(await submit()).toEqual({ part7: { setting3: 'found' } });
  });
}
