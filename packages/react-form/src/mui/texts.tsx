import { Box, Chip, Alert as MuiAlert, type Theme, Typography } from '@mui/material';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';

/** The plain elements that Markdown gives. */
export const prose = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '0.5em',
  '& :is(p, ul, ol, pre, blockquote, h1, h2, h3, h4, h5, h6)': { m: 0 },
  '& :is(h1, h2, h3, h4, h5, h6)': { fontSize: 'inherit' },
  '& :is(ul, ol)': { paddingInlineStart: '1.5em' },
  '& a': { color: 'primary.main' },
  '& :is(code, pre)': { fontFamily: 'monospace', fontSize: 'inherit', whiteSpace: 'pre-wrap' },
  '& :is(pre, :not(pre) > code)': { bgcolor: 'action.hover', borderRadius: 1, paddingInline: 0.5 },
  '& pre': { p: 1 },
  '& blockquote': { paddingInlineStart: 1.5, borderInlineStart: '2px solid', borderColor: 'divider' },
  '& hr': { width: 1, border: 0, borderTop: 1, borderColor: 'divider' },
  '& table': { borderCollapse: 'collapse', justifySelf: 'start' },
  '& :is(th, td)': { px: 1, py: 0.5, borderBottom: 1, borderColor: 'divider', textAlign: 'start' },
  '& th': { fontWeight: (theme: Theme) => theme.typography.fontWeightMedium },
} as const;

export function Text({ variant, ...props }: PropsOf<'Text'>) {
  if (variant === 'badge')
    return <Chip component="span" size="small" variant="outlined" role={props.role} label={props.children} />;
  if (variant === 'detail')
    return (
      <Typography component="span" variant="body2" sx={{ display: 'block', color: 'text.secondary' }} {...props} />
    );
  return <Typography component="div" sx={{ ...prose, color: 'text.secondary' }} {...props} />;
}

export const Alert = ({ role, action, children }: PropsOf<'Alert'>) => (
  <MuiAlert
    severity="error"
    role={role}
    action={action ? <PlaceContext.Provider value="alert">{action}</PlaceContext.Provider> : undefined}
  >
    <Box sx={prose}>{children}</Box>
  </MuiAlert>
);
