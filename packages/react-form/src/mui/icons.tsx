// The kit's few icons, so that it needs no icon package.
import { SvgIcon, type SvgIconProps, useTheme } from '@mui/material';

const EYE = 'M2.5 12Q6 5.5 12 5.5T21.5 12Q18 18.5 12 18.5T2.5 12ZM9.5 12a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0';

/** Lines on a grid of 24. */
const PATHS = {
  add: 'M12 5v14M5 12h14',
  remove: 'M6 6l12 12M18 6L6 18',
  move_up: 'M12 20V5M5 12l7-7 7 7',
  move_down: 'M12 4v15M5 12l7 7 7-7',
  show: EYE,
  hide: `${EYE}M4 3.5l16 17`,
  unfold: 'M7 9.5l5 5 5-5',
  drop_down: 'M9.5 11h5L12 13.5Z',
  onward: 'M9.5 7l5 5-5 5',
  done: 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M7.5 12l3 3 6-6',
  elsewhere: 'M11 5H5v14h14v-6M14 4h6v6M20 4l-9 9',
};

export type IconName = keyof typeof PATHS;

export const isIconName = (name: string): name is IconName => Object.hasOwn(PATHS, name);

export function Icon({ name, ...props }: SvgIconProps & { name: IconName }) {
  const isMirrored = useTheme().direction === 'rtl' && (name === 'onward' || name === 'elsewhere');
  return (
    <SvgIcon {...props}>
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={2}
        transform={isMirrored ? 'matrix(-1 0 0 1 24 0)' : undefined}
      />
    </SvgIcon>
  );
}
