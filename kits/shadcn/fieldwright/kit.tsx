'use client';

import { type Components, type Controls, createWidgets, type Kit } from 'fieldwright/react';
import { ActionButton } from '@/components/fieldwright/action-button';
import { Answers } from '@/components/fieldwright/answers';
import { CheckboxControl, RadiosControl, SelectControl } from '@/components/fieldwright/choices';
import { ComboboxControl } from '@/components/fieldwright/combobox-control';
import { Actions, Aside, Branch, Columns, Fields, Filter, List, Root, Row } from '@/components/fieldwright/containers';
import { Frame } from '@/components/fieldwright/frame';
import { DropzoneControl, InputControl, SwatchControl } from '@/components/fieldwright/inputs';
import { Section } from '@/components/fieldwright/section';
import { SliderControl } from '@/components/fieldwright/slider-control';
import { Stepper } from '@/components/fieldwright/stepper';
import { ErrorAlert, Text } from '@/components/fieldwright/texts';
import { Heading, Link, Menu, TaskProgress } from '@/components/fieldwright/wizard';

const controls: Controls = {
  Input: InputControl,
  Select: SelectControl,
  Checkbox: CheckboxControl,
  Radios: RadiosControl,
  Slider: SliderControl,
  Swatch: SwatchControl,
  Combobox: ComboboxControl,
  Dropzone: DropzoneControl,
};

const components: Required<Components> = {
  Root,
  Fields,
  Columns,
  Aside,
  Branch,
  Section,
  List,
  Row,
  Filter,
  Actions,
  Button: ActionButton,
  Alert: ErrorAlert,
  Text,
  Heading,
  Progress: TaskProgress,
  Menu,
  Link,
  Stepper,
  Answers,
};

/** Spread it on `<SchemaForm>` or `<ConfigFlow>`. */
export const shadcnKit: Kit = { widgets: createWidgets(controls), frame: Frame, components };
