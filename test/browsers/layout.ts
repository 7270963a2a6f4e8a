import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';
import { everyWidget } from '../../packages/react-form/test/every-widget.js';
import { button } from '../../testing/browsers/user.js';

const nested = {
  fields: serialize(
    v.schema({
      sites: [{ racks: [{ ports: [String], speed: v.required(v.oneOf(['Slow', 'Fast']), { widget: 'radio' }) }] }],
      teams: v.record(String, v.record(String, [String])),
      network: v.section({ routes: [v.exactSequence([String, Number])] }),
    }),
  ),
  initialValues: {
    sites: [{ racks: [{ ports: ['eth0'] }] }],
    teams: { core: { leads: ['Ada'] } },
    network: { routes: [['lan', 1]] },
  },
};

export function layoutSuite({ openForm }) {
  test.each([
    ['widgets', everyWidget],
    ['nested', nested],
  ])('nothing scrolls sideways at 360 px, with or without errors: %s', async (title, props) => {
    const user = await openForm(props);
    await user.resize(360);
    expect(await user.ask('sidewaysScroll')).toBe(0);
    await user.click(button('Submit'));
    await user.until('probe.alerts().length');
    await user.screenshot(`narrow-${title}`);
    expect(await user.ask('sidewaysScroll')).toBe(0);
  });

  // WebKit may count a legend's height twice when it lays a fieldset out again, unless the legend floats in a block.
  test('nested lists, records and groups end where their content ends', async () => {
    const user = await openForm(nested);
    await user.screenshot('nested');
    const boxes = await user.ask('blankSpace');
    expect(boxes.map(({ group }) => group)).toEqual(expect.arrayContaining(['Ports', 'Speed', 'Teams 1', 'Routes 1']));
    expect(boxes.filter(({ pixels }) => Math.abs(pixels) > 1)).toEqual([]);
  });
}
