import { type CSSProperties, useState } from 'react';
import type { AnyField } from '../../../form/src/internal.js';
import { isMasked } from '../../../serialize/src/internal.js';
import { Button } from './button.js';

/** A spell checker may send the text to its maker. */
const UNREAD = { spellCheck: false, autoCapitalize: 'none', autoCorrect: 'off' };

/** A textarea has no type `password`. The style is inline, since the stylesheet is optional. */
const DISCS = { WebkitTextSecurity: 'disc' } as CSSProperties;

/** For a secret, the attributes that mask its input or textarea, and the button that reveals it. */
export function useMask(field: AnyField, label: string, multiline?: boolean) {
  const [isShown, setShown] = useState(false);
  if (!isMasked(field)) return undefined;
  return {
    attributes: multiline
      ? { ...UNREAD, style: isShown ? undefined : DISCS }
      : { ...UNREAD, type: isShown ? 'text' : 'password' },
    button: <Button action={isShown ? 'hide' : 'show'} label={label} onClick={() => setShown(!isShown)} />,
  };
}
