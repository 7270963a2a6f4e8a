import { serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { expect, test } from 'vitest';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod3';
import { inBrowser } from './harness.js';

const TIMES = [{}, { precision: 0 }, { precision: 3 }];
const MOMENTS = [...TIMES, { offset: true }, { local: true }, { offset: true, precision: 6 }];
const MINUTES = { precision: -1 };

inBrowser((open) => {
  test.each([
    ['Zod 3', zod3, TIMES.map((each) => zod3.string().time(each)), MOMENTS.map((each) => zod3.string().datetime(each))],
    [
      'Zod 4',
      zod4,
      [...TIMES, MINUTES].map((each) => zod4.iso.time(each)),
      [...MOMENTS, MINUTES].map((each) => zod4.iso.datetime(each)),
    ],
  ])('%s accepts what each time control gives, whatever precision or offset it wants', async (_, z, times, moments) => {
    const clocks = [...times, ...moments];
    const schema = z.object(Object.fromEntries(clocks.map((clock, index) => [`k${index}`, clock])));
    const fields = JSON.parse(JSON.stringify(serialize(fromZod(schema))));
    const form = await open((_, props) => props, { argument: { fields } });
    for (const [type, typed, count] of [
      ['time', '08:30', times.length],
      ['datetime-local', '2026-03-01T08:30', moments.length],
    ]) {
      const boxes = form.page.locator(`input[type="${type}"]`);
      await expect.poll(() => boxes.count()).toBe(count);
      for (const box of await boxes.all()) await box.fill(typed);
    }
    expect(schema.safeParse(await form.submit()).error?.issues).toBeUndefined();
  });
});
