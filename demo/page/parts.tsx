import { type ReactNode, useEffect, useId, useState } from 'react';
import { highlight } from 'sugar-high';

export const Intro = ({ title, children }: { title: string; children: ReactNode }) => (
  <div className="intro">
    <h1>{title}</h1>
    <p>{children}</p>
  </div>
);

interface PanelProps {
  title: string;
  note?: string;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, note, className = '', children }: PanelProps) {
  const id = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {note && <span>{note}</span>}
      </div>
      {children}
    </section>
  );
}

export const Code = ({ text }: { text: string }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  <pre className="code" tabIndex={0}>
    {/* biome-ignore lint/security/noDangerouslySetInnerHtml: highlight() escapes the text that it is given */}
    <code dangerouslySetInnerHTML={{ __html: highlight(text) }} />
  </pre>
);

export const Json = ({ value, placeholder }: { value: unknown; placeholder?: string }) =>
  value === undefined ? <p className="empty">{placeholder}</p> : <Code text={JSON.stringify(value, null, 2)} />;

interface TabsProps {
  label: string;
  tabs: readonly { id: string; title: string }[];
  current: string | undefined;
  onPick(id: string): void;
}

export const Tabs = ({ label, tabs, current, onPick }: TabsProps) => (
  <fieldset className="tabs" aria-label={label}>
    {tabs.map(({ id, title }) => (
      <button key={id} type="button" aria-pressed={id === current} onClick={() => onPick(id)}>
        {title}
      </button>
    ))}
  </fieldset>
);

/** The JSON at a URL, fetched again every `everyMs` if given. While the server is away, the last answer stays. */
export function useJson<T>(url: string, everyMs?: number): [T | undefined, () => void] {
  const [answer, setAnswer] = useState<{ url: string; value: T }>();
  const [round, setRound] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    const again = (ms: number) => {
      if (!stop.signal.aborted) timer = setTimeout(() => setRound(round + 1), ms);
    };
    fetch(url, { signal: stop.signal })
      .then(async (response) => {
        if (response.ok) setAnswer({ url, value: await response.json() });
        if (everyMs) again(everyMs);
      })
      .catch(() => again(2000));
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [url, everyMs, round]);
  return [answer?.url === url ? answer.value : undefined, () => setRound((count) => count + 1)];
}
