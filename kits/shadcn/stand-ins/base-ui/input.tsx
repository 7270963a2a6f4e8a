import { Input as Base } from '@base-ui/react/input';
import type { ComponentProps, ComponentType } from 'react';
import { INPUT } from '../classes.js';
import { styled } from '../styled.js';

export const Input: ComponentType<ComponentProps<'input'>> = styled(Base, 'input', INPUT);
