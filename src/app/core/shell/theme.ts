import { createTheme, type MantineColorsTuple } from '@mantine/core';

// Colour means exposure and nothing else, so the controls are all in greys.
// prettier-ignore
const slate: MantineColorsTuple = ['#f3f5f7', '#e6eaee', '#cfd6dd', '#b0bac5', '#8f9caa', '#728191', '#5a6978', '#45525f', '#323d48', '#1f2933'];
// prettier-ignore
const dark: MantineColorsTuple = ['#dde2e8', '#bcc4cd', '#9aa5b1', '#6f7b88', '#3a444f', '#303943', '#262e37', '#1b2229', '#161c22', '#10151a'];

const small = { defaultProps: { size: 'xs' } };
const SMALL = ['Button', 'TextInput', 'NativeSelect', 'Select', 'SegmentedControl', 'Switch', 'Checkbox'];

export const theme = createTheme({
  colors: { slate, dark },
  primaryColor: 'slate',
  primaryShade: { light: 8, dark: 6 },
  black: '#1a222b',
  defaultRadius: 6,
  fontFamily:
    "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Liberation Sans', system-ui, sans-serif",
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ...Object.fromEntries(SMALL.map((name) => [name, small])),
    Text: { defaultProps: { size: 'sm' } },
    Menu: {
      defaultProps: { shadow: 'md', transitionProps: { duration: 0 }, middlewares: { size: true } },
      styles: { dropdown: { overflowY: 'auto' }, item: { fontSize: '0.8125rem', paddingBlock: '0.3125rem' } },
    },
    Tooltip: {
      defaultProps: { openDelay: 400, fz: 'xs', events: { hover: true, focus: true, touch: false } },
    },
  },
});
