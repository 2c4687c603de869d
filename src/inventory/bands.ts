import { tidy } from '../units/number.ts';

/** Base stations' transmit ranges in MHz, by band number: 3GPP TS 36.104 and TS 38.104. */
const DOWNLINKS = new Map(
  Object.entries({
    1: '2110-2170',
    2: '1930-1990',
    3: '1805-1880',
    4: '2110-2155',
    5: '869-894',
    7: '2620-2690',
    8: '925-960',
    12: '729-746',
    13: '746-756',
    14: '758-768',
    17: '734-746',
    20: '791-821',
    25: '1930-1995',
    26: '859-894',
    28: '758-803',
    29: '717-728',
    30: '2350-2360',
    32: '1452-1496',
    38: '2570-2620',
    40: '2300-2400',
    41: '2496-2690',
    42: '3400-3600',
    43: '3600-3800',
    48: '3550-3700',
    66: '2110-2200',
    71: '617-652',
    77: '3300-4200',
    78: '3300-3800',
    257: '26500-29500',
    258: '24250-27500',
    260: '37000-40000',
    261: '27500-28350',
  }),
);

/** The frequency that a band's name stands for: `LTE 1800`, `5G NR 700`, `700/800`, `n78` or `Band 20`. */
export function frequencyInName(name: string): string | undefined {
  const text = tidy(name);
  const [, stated, unit] = /(\d+(?:[.,]\d+)?(?: ?- ?\d+(?:[.,]\d+)?)?) ?([kmg]hz)\b/i.exec(text) ?? [];
  const nominal = (text.match(/(?<![\d.,])\d{3,5}(?![\d.,])/g) ?? []).map(Number).filter((mhz) => mhz >= 380);
  if (stated && nominal.length <= 1) return `${stated.replaceAll(',', '.')} ${unit}`;
  if (nominal.length > 0)
    return `${[...new Set([Math.min(...nominal), Math.max(...nominal)])].join('-')} MHz`;
  const range = DOWNLINKS.get(/\b(?:b|n|band ?)(\d{1,3})\b/i.exec(text)?.[1] ?? '');
  return range && `${range} MHz`;
}
