import type { PropsOf } from '@/components/fieldwright/props';

function Lines({ lines }: Pick<PropsOf<'Answers'>, 'lines'>) {
  return (
    <dl className="grid gap-1.5">
      {lines.map(({ label, text, lines: inner }, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: labels may repeat, and the lines never move
        <div key={at} className="flex flex-wrap gap-x-4">
          <dt className="flex-[1_1_8rem] text-muted-foreground">{label}</dt>
          {text && (
            <dd className="flex-[2_1_12rem] whitespace-pre-line">
              <bdi>{text}</bdi>
            </dd>
          )}
          {inner.length > 0 && (
            <dd className="mt-1 basis-full border-s-2 ps-3">
              <Lines lines={inner} />
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

export function Answers({ title, level, action, lines, note }: PropsOf<'Answers'>) {
  const Title = `h${level}` as const;
  return (
    <div className="rounded-lg border p-4 text-sm wrap-anywhere">
      <div className="mb-2 flex items-baseline justify-between gap-4">
        <Title className="font-medium">{title}</Title>
        {action}
      </div>
      {note ? <p className="text-muted-foreground">{note}</p> : <Lines lines={lines} />}
    </div>
  );
}
