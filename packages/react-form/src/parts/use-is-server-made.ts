import { useState, useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** Whether the component took over markup from a server, in which a person may already have typed. */
export const useIsServerMade = (): boolean =>
  useState(
    useSyncExternalStore(
      subscribe,
      () => false,
      () => true,
    ),
  )[0];
