import { useComputedColorScheme } from '@mantine/core';

const LIGHT = {
  grid: '#9aa6b2',
  shadow: '#d9dfe5',
  building: '#f4f5f6',
  equipment: '#d3d8dd',
  edge: '#8793a0',
  steel: '#66727f',
  radome: '#ffffff',
  radomeOff: '#9aa5b1',
  outline: '#27313b',
  ink: '#111820',
  person: '#39444f',
};

const DARK: typeof LIGHT = {
  grid: '#4d5966',
  shadow: '#0e1216',
  building: '#414b56',
  equipment: '#566270',
  edge: '#7b8896',
  steel: '#8f9caa',
  radome: '#d5dbe1',
  radomeOff: '#566270',
  outline: '#161c22',
  ink: '#ffffff',
  person: '#e6eaee',
};

/** The scene's greys. `ink` marks what is selected. */
export const usePalette = (): typeof LIGHT =>
  useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark' ? DARK : LIGHT;
