import { Box, ButtonBase, StepIcon, Typography } from '@mui/material';
import type { PropsOf } from './props.js';

const STAGE = { display: 'flex', alignItems: 'center', gap: 1, minHeight: 32, borderRadius: 1, textAlign: 'start' };
const UNSEEN = { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' };
const CONNECTOR = { content: '""', flex: 1, borderTop: 1, borderColor: 'divider' };

/** MUI's own `Stepper` stays on one line at any width, and takes each stage before the current one for done. */
export const Stepper = ({ label, stages }: PropsOf<'Stepper'>) => (
  <Box
    component="ol"
    aria-label={label}
    sx={{
      containerType: 'inline-size',
      display: 'flex',
      flexWrap: 'wrap',
      columnGap: 1,
      m: 0,
      p: 0,
      listStyle: 'none',
    }}
  >
    {stages.map(({ name, label, state, note, button }, at) => {
      const isCurrent = state === 'current';
      const isReached = isCurrent || state === 'done';
      const content = (
        <>
          <Box component="span" aria-hidden sx={{ display: 'flex' }}>
            <StepIcon icon={at + 1} active={isCurrent} completed={state === 'done'} />
          </Box>
          <Typography
            component="span"
            variant="body2"
            sx={{
              color: isReached ? 'text.primary' : 'text.secondary',
              fontWeight: isCurrent ? 'fontWeightMedium' : undefined,
              textDecoration: state === 'skipped' ? 'line-through' : button && 'underline',
              // On a phone only the current stage shows its name, so that all stay on one line.
              ...(!isCurrent && { '@container (width < 24rem)': UNSEEN }),
            }}
          >
            {label}
          </Typography>
          {note && (
            <Box component="span" sx={UNSEEN}>
              {` ${note}`}
            </Box>
          )}
        </>
      );
      return (
        <Box
          key={name}
          component="li"
          aria-current={isCurrent ? 'step' : undefined}
          sx={{
            position: 'relative',
            display: 'flex',
            alignItems: 'center',
            gap: 1,
            '&:not(:last-of-type)': { flex: 'auto', '&::after': CONNECTOR },
          }}
        >
          {button ? (
            <ButtonBase {...button} sx={{ ...STAGE, '&:focus-visible': { outline: 2, outlineOffset: 2 } }}>
              {content}
            </ButtonBase>
          ) : (
            <Box sx={STAGE}>{content}</Box>
          )}
        </Box>
      );
    })}
  </Box>
);
