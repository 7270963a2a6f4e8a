import { useCallback, useState } from 'react';
import type { ExternalResult } from '../../../../flow/src/internal.js';
import { externalUrl, waitsForPerson } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { useReturn } from '../use-return.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

export function ExternalStep(props: StepProps<ExternalResult>) {
  const { result, session, texts, components } = props;
  const url = externalUrl(result);
  const isManual = waitsForPerson(result);
  const [hasAsked, setHasAsked] = useState(false);
  const ask = useCallback(() => {
    setHasAsked(true);
    session.refresh();
  }, [session]);
  const noteOpened = useReturn(ask);
  // The middle button and the context menu open a link with no click.
  const opening = isManual && { onClick: noteOpened, onAuxClick: noteOpened, onContextMenu: noteOpened };
  const status = hasAsked && !session.failure && texts.message(session.isBusy ? 'loading' : 'external_pending');
  return (
    <>
      <Paragraphs
        text={texts.ofStep('description') ?? texts.message(isManual ? 'external_return' : 'external')}
        {...props}
      />
      <StepErrors {...props} result={url ? result : { errors: { base: 'unsafe_url' } }} />
      <components.Actions>
        {url && (
          <components.Link href={url.href} target="_blank" rel="noopener noreferrer" {...opening}>
            {texts.message('open_site', { host: url.host })}
          </components.Link>
        )}
        {isManual && <Action {...props} action="external_finished" disabled={session.isBusy} onClick={ask} />}
        <Navigation {...props} />
      </components.Actions>
      {status && (
        <components.Text variant="description" role="status">
          {status}
        </components.Text>
      )}
    </>
  );
}
