// Adds rows to a list of a given length. The time is the click, the focus on the new row, and the frame that shows it.
import * as v from 'fieldwright';
import { SchemaForm } from 'fieldwright/react';
import 'fieldwright/react/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { median } from '../median.js';

const ADDITIONS = 9;

const schema = v.schema({ servers: [{ host: String, port: v.int() }] });
const container = document.getElementById('root') as Element;
const root = createRoot(container);
const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));

let size: number | undefined;

/** The work of the next frame, without the wait for it. */
async function timeNextFrame(): Promise<number> {
  const start = await new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  return performance.now() - start;
}

async function add(): Promise<number> {
  const button = container.querySelector('[aria-label="Add: Servers"]') as HTMLElement;
  button.focus();
  await settle();
  const start = performance.now();
  button.click();
  for (let turn = 0; turn < 10; turn++) await undefined;
  const { height } = container.getBoundingClientRect();
  const time = performance.now() - start + (await timeNextFrame());
  if (!height || !(document.activeElement instanceof HTMLInputElement)) throw new Error('No new row has the focus.');
  await settle();
  (container.querySelector(`[aria-label="Remove: Servers ${Number(size) + 1}"]`) as HTMLElement).click();
  return time;
}

async function timeAdding(rows: number): Promise<number> {
  if (size === undefined) {
    size = rows;
    const servers = Array.from({ length: rows }, (_, port) => ({ host: `host-${port}`, port }));
    flushSync(() => root.render(<SchemaForm schema={schema} initialValues={{ servers }} onSubmit={() => {}} />));
    container.querySelector('input')?.focus();
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  const times = [];
  for (let count = 0; count < ADDITIONS; count++) times.push(await add());
  return median(times);
}

Object.assign(window, { timeAdding });
