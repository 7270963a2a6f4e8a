import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

const placeholders = { name: '&lt;b&gt; | <br> \\*', url: 'https://example.com/?a=1&amp;b' };
const NAME = '&amp;lt;b&amp;gt; | &lt;br&gt; \\*';
const link = (href, text) => `<p><a href="${href}" target="_blank" rel="noopener noreferrer">${text}</a></p>`;

inBrowser(
  (open) => {
    async function htmlOf(help, isInDescriptor = false) {
      const texts = isInDescriptor
        ? { fields: [{ name: 'a', type: 'string', help }] }
        : { strings: { data_description: { a: help } } };
      const form = await open((_, props) => props, {
        argument: { fields: [{ name: 'a', type: 'string' }], placeholders, ...texts },
      });
      return () => form.page.locator('.fw-help').innerHTML();
    }

    test.each([
      ['a single line break', 'a\nb\n\nc', '<p>a<br>b</p><p>c</p>'],
      ['a hard break', 'a\\\nb', '<p>a<br>b</p>'],
      ['break tags', 'a<br>b<BR />c</br>d', '<p>a<br>b<br>c<br>d</p>'],
      ['Markdown after a break tag', '<br>\n**a**', '<p><br><br><strong>a</strong></p>'],
      ['other HTML as text', '<div>a</div><br class="b">', '<p>&lt;div&gt;a&lt;/div&gt;&lt;br class="b"&gt;</p>'],
      ['a backslash alone', '1\\. a \\{name\\}', '<p>1. a {name}</p>'],
      ['named entities alone', '20 &deg;C &rarr; &lt;b&gt; &amp;lt;', '<p>20 °C → &lt;b&gt; &amp;lt;</p>'],
      ['numeric entities alone', '&#8364; &#x1F600; &#0; &#123;name&#125;', '<p>€ 😀 \ufffd {name}</p>'],
      ['unknown entities as text', '&notes; &constructor; &deg;', '<p>&amp;notes; &amp;constructor; °</p>'],
      ['code as it is', '`&lt; <br> \\*`', '<p><code>&amp;lt; &lt;br&gt; \\*</code></p>'],
      ['a value as it is', '&deg; {name}', `<p>° ${NAME}</p>`],
      ['a bracketed address', '[a](<https://example.com/(b)?c&amp;d>)', link('https://example.com/(b)?c&amp;d', 'a')],
      ['a value in an address as it is', '[a]({url})', link('https://example.com/?a=1&amp;amp;b', 'a')],
      [
        'an encoded unsafe address as text',
        '[&deg;](java&#115;cript:a) &deg;',
        '<p>[&amp;deg;](java&amp;#115;cript:a) °</p>',
      ],
      [
        'a table',
        '| a | b |\n| - | -: |\n| {name} | **c** \\| d |',
        '<table><thead><tr><th>a</th><th style="text-align: right;">b</th></tr></thead><tbody>' +
          `<tr><td>${NAME}</td><td style="text-align: right;"><strong>c</strong> | d</td></tr></tbody></table>`,
      ],
    ])('renders %s', async (_, help, html) => {
      await expect.poll(await htmlOf(help)).toBe(html);
    });

    test.each([
      ['**/*.csv or **/*.json, __init__.py, 0 * * * *, a*b*c and C:\\dir\\*.txt'],
      ['^\\d+\\.\\d+$'],
      ['**Bold**, *slanted* and `a*b*c`', '<strong>Bold</strong>, <em>slanted</em> and <code>a*b*c</code>'],
      ['<b>注意：</b>再起動 a<b>(b)</b>c', '<strong>注意：</strong>再起動 a<strong>(b)</strong>c'],
    ])("renders a JSON Schema's description %s", async (description, html = description) => {
      const [{ help }] = serialize(fromJsonSchema({ properties: { a: { type: 'string', description } } }));
      await expect.poll(await htmlOf(help, true)).toBe(`<p>${html}</p>`);
    });

    test("a single line end in a descriptor's help only wraps", async () => {
      await expect.poll(await htmlOf('a\nb', true)).toBe('<p>a\nb</p>');
    });
  },
  [19],
);
