// What the words of a column's title, or of a caption, say.
import type { Plane } from '../complete.ts';
import { frequencyFrom } from '../header-values.ts';
import { decimalFrom } from '../numbers.ts';

/** `phi` runs anticlockwise and `azimuth` clockwise; `theta` counts from the zenith, and the others from the horizon. */
export type Axis = 'phi' | 'azimuth' | 'theta' | 'elevation' | 'up' | 'down';

/** `ratio` is linear, but does not say of what. `gain` is a linear gain over isotropic. */
export type Unit = 'dBi' | 'dBd' | 'dB' | 'field' | 'power' | 'ratio' | 'gain';

export interface Scale {
  unit?: Unit;
  /** Whether a greater value is a stronger field. */
  sense?: 'gain' | 'loss';
}

export type Polarisation = 'total' | 'cross' | 'component';

const AXES: [Axis, RegExp][] = [
  ['theta', /\btheta\b|θ|zenith/],
  ['phi', /\bphi\b|[φϕ]/],
  ['down', /depression|\bdown|below/],
  ['up', /\bup(?:wards?)?\b|above/],
  ['azimuth', /a[zc]im|\baz\b|bearing|\bhori[sz]|\borizz|\bhori?\b|\bh\b|\bhrp\b/],
  ['elevation', /\belev|\bel\b|\bvert|\bver\b|\bv\b(?! ?\/ ?m)|\bvrp\b/],
];

/** Lower case, without accents, and with `GainTotal` and `gain_total` as two words. */
export const wordsOf = (title: string): string =>
  title
    .replace(/dB(?:[µμu]V|mV|V|W)?/g, (unit) => ` ${unit.toLowerCase()}`)
    .replace(/(?<=[A-Za-z][a-z])(?=[A-Z])|(?<=\b[HV])(?=[A-Z][a-z])/g, ' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('_', ' ')
    .toLowerCase();

const SETTING =
  /\b(theta|phi|azimuth|elevation|az|el|bearing)(?: angle)?\s*=\s*'?\s*([+-]?\d+(?:[.,]\d+)?)\s*(?:deg\w*|°)?/;

/** The angle that a slice is held at: `Phi='90deg'`, `Elevation angle = 5 deg.` */
export function heldAngleIn(words: string): { axis: Axis; deg: number } | undefined {
  const [, name = '', value = ''] = SETTING.exec(words) ?? [];
  const [axis, deg] = [axisIn(name), decimalFrom(value)];
  return axis && deg !== undefined ? { axis, deg } : undefined;
}

export const withoutHeldAngle = (words: string): string => words.replace(SETTING, ' ');

export const axisIn = (words: string): Axis | undefined => AXES.find(([, name]) => name.test(words))?.[0];

export const planeOf = (axis: Axis): Plane =>
  axis === 'phi' || axis === 'azimuth' ? 'horizontal' : 'vertical';

/** The planes that some words name, in their order. */
export function planesIn(words: string): Plane[] {
  const found = AXES.filter(([axis]) => axis !== 'up' && axis !== 'down')
    .map(([axis, name]) => ({ plane: planeOf(axis), at: words.search(name) }))
    .filter(({ at }) => at >= 0);
  return [...new Set(found.sort((a, b) => a.at - b.at).map(({ plane }) => plane))];
}

/** The E-plane is vertical or horizontal as the antenna is polarised, which a table does not say. */
export const namesEPlane = (words: string): boolean => /\be[ -]?(?:plane|cut)/.test(words);

export const namesAngle = (words: string): boolean =>
  /angle|\bang\b|\bdeg|°|\brad(?:ians?)?\b|winkel|\bgrad|angul|angol/.test(words);
export const namesRadians = (words: string): boolean => /\brad(?:ians?)?\b/.test(words);
export const namesFrequency = (words: string): boolean => /^(?:freq\w*|f)\b[^=\d]*$/.test(words);

/** Columns that say nothing of the field's strength. */
export const namesNoLevel = (words: string): boolean =>
  /\bpha(?:se)?\b|\bang (?:deg|rad)\(|\barg\b|\bax(?:ial|\.)? ?ratio|^ar\b|^(?:#|no?\.?|nr\.?|index|idx|row|point|sample)$/.test(
    words,
  );

export function polarisationIn(words: string): Polarisation | undefined {
  if (/\btot|abs\((?:gain|dir|grlz|e\s*\)|p\s*\))/.test(words)) return 'total';
  if (/cross|\bx[ -]?pol|\bxp\b|\bcx\b|kreuz/.test(words)) return 'cross';
  const component =
    /\bco\b|pol(?:ar\w*)?\b|[lr]hcp|\b(?:re|im|abs|gain|dir\w*|e) ?\(? ?e? ?(?:theta|phi)\b|abs\(/;
  return component.test(words) ? 'component' : undefined;
}

/** Simulators' own names for gain over isotropic, which they give in dB or as a plain number. */
const SIMULATED_GAIN =
  /(?:gain|dir\w*) ?\(? ?(?:total|theta|phi|[lr]hcp)\b|abs\((?:gain|dir|grlz)|directivity|reali[sz]ed gain|^tot +db/;

export function scaleIn(words: string): Scale {
  const isLoss =
    /loss|att(?:en|\b)|dampfung|perte|affaibl|perdida|\bdb down|below (?:the )?(?:peak|max)/.test(words);
  const isRelative = /\brel|norm/.test(words);
  const isSimulated = SIMULATED_GAIN.test(words) && !isRelative;
  if (/\bdb/.test(words)) {
    if (isLoss) return { unit: 'dB', sense: 'loss' };
    if (/\bdbd\b/.test(words)) return { unit: 'dBd', sense: 'gain' };
    if (/\bdbi[cl]?\b/.test(words) || isSimulated) return { unit: 'dBi', sense: 'gain' };
    const isLevel = /gain|gewinn|ganancia|field|power|\bdb(?:m|w|k|[µμum]?v)/.test(words);
    return { unit: 'dB', sense: isLevel ? 'gain' : undefined };
  }
  if (isLoss) return { unit: 'dB', sense: 'loss' };
  // FEKO's `Gain(Total)` is in dBi, where HFSS's `GainTotal` is a plain number.
  if (/^(?:reali[sz]ed ?)?(?:gain|directivity)\(\w+\)$/.test(words) && isSimulated)
    return { unit: 'dBi', sense: 'gain' };
  if (isSimulated) return { unit: 'gain', sense: 'gain' };
  if (/power|leistung|puissance|\b[mk]?w\b|p ?\/ ?p ?max/.test(words))
    return { unit: 'power', sense: 'gain' };
  if (
    /(?<!far[ -]?)field|\bfeld|champ|campo|volt|v ?\/ ?m\b|e ?\/ ?e ?(?:max|0)|\b(?:re|im)\(|\[m?v\]/.test(
      words,
    )
  )
    return { unit: 'field', sense: 'gain' };
  if (/%|percent|\blin(?:ear)?\b(?! ?pol)|ratio|numeric/.test(words)) return { unit: 'ratio', sense: 'gain' };
  return /gain|gewinn|ganancia|magnitude|amplitude/.test(words) ? { sense: 'gain' } : {};
}

/** What captions say of the values. `Sector 17 dBi` and `Max power: 100 W` speak of the antenna instead. */
export function scaleInCaptions(captions: string[]): Scale {
  const telling = captions
    .map(wordsOf)
    .filter(
      (words) =>
        !/\d\s*(?:db|%|k?w\b)|(?:gain|power|loss|ratio)[^,;\d]{0,12}[\s:=,;]+[+-]?\d|polari[sz]ation/.test(
          words,
        ),
    );
  return scaleIn(telling.join(' ; '));
}

/** The frequency in a title such as `900 MHz` or `Freq='0.9GHz'`, or in FEKO's `Frequency: 9.0E+08`. */
export function frequencyIn(title: string): ReturnType<typeof frequencyFrom> | undefined {
  const [, hertz] = /^frequency:\s*([\d.]+e\+?\d+|\d{7,}(?:\.\d*)?)\s*$/i.exec(title) ?? [];
  const [stated] =
    /(?<![a-z\d.])\d[\d.,]*(?:e[+-]?\d+)?(?:\s*(?:[kmg]hz)?\s*(?:[-–,/]|to)\s*\d[\d.,]*)?\s*[kmg]hz\b/i.exec(
      title,
    ) ?? [];
  const found = frequencyFrom(hertz ? `${hertz} Hz` : (stated ?? ''));
  return found.frequencyMHz === null ? undefined : found;
}
