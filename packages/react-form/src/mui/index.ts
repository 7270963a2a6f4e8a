'use client';

import { createWidgets, type Kit } from '../index.js';
import { Answers } from './answers.js';
import { Button, Link } from './buttons.js';
import { Checkbox, Radios } from './choices.js';
import { Combobox } from './combobox.js';
import { List, Row, Section } from './containers.js';
import { Frame } from './frame.js';
import { Input } from './input.js';
import { Actions, Aside, Branch, Columns, Fields, Filter, Root } from './layout.js';
import { Dropzone, Slider, Swatch } from './pickers.js';
import { Select } from './select.js';
import { Stepper } from './stepper.js';
import { Alert, Text } from './texts.js';
import { Heading, Menu, Progress } from './wizard.js';

const components: Required<Kit['components']> = {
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
  Button,
  Alert,
  Text,
  Heading,
  Progress,
  Menu,
  Link,
  Stepper,
  Answers,
};

/** Draws a form or a wizard in MUI, under the app's theme. Spread it on `<SchemaForm>` or `<ConfigFlow>`. */
export const muiKit: Kit = {
  widgets: createWidgets({ Input, Select, Checkbox, Radios, Slider, Swatch, Combobox, Dropzone }),
  frame: Frame,
  components,
};
