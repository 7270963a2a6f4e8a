import type { Field } from 'fieldwright/serialize';
import { useState } from 'react';
import { useJson } from './parts.js';

/** One of the server's examples: its source and descriptors, a way to submit, and the last answer. */
export function useExample(id: string) {
  const url = `/api/examples/${encodeURIComponent(id)}`;
  const [example] = useJson<{ source: string; fields: Field[] }>(url);
  const [answer, setAnswer] = useState<{ status: string; body: unknown }>();

  async function submit(input: unknown): Promise<Response> {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(input),
    });
    setAnswer({ status: `HTTP ${response.status}`, body: await response.clone().json() });
    return response;
  }
  return { example, answer, submit };
}
