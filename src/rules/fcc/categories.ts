// The mitigation categories of 47 CFR 1.1307(b)(4), with the measures and signs that each needs.
import type { PerTier } from '../standard.ts';

export type Category = 1 | 2 | 3 | 4;

/** One thing that the rule asks for. */
export interface Duty {
  text: string;
  clause: string;
}

export interface CategoryRules {
  name: string;
  level: string;
  /** The duties in brief, for a terminal or a panel. */
  measures: string;
  /** The duties in full, for a report. They include those that the lower categories bring. */
  duties: Duty[];
  /** The signal word of the sign that must be readable from the category's boundary. */
  signWord?: string;
  /** On a roof with limited access, that sign may be on the antenna instead, if it gives the approach distance. */
  signMayBeOnAntenna: boolean;
  /** Where this category's sign and the next one's would stand in the same place, only the next one's is needed. */
  signYieldsToNext: boolean;
}

export interface CategoryScheme {
  /** Who lays the categories down, as in "FCC Category Two". */
  authority: string;
  clause: string;
  categoryOf: (percent: PerTier<number>) => Category;
  rules: Record<Category, CategoryRules>;
  /** What every sign must carry. */
  signContents: { clause: string; items: string[] };
}

const CLAUSE = '47 CFR 1.1307(b)(4)';
const duty = (paragraph: string, text: string): Duty => ({ text, clause: `${CLAUSE}(${paragraph})` });

const ABOVE_PUBLIC_LIMIT = [
  duty('i', 'Keep an RF safety plan, and disclose where the limits are exceeded.'),
  duty(
    'iii',
    'Keep the public out by positive access control, such as locked doors, ladder cages or fences.',
  ),
  duty(
    'iii',
    'Post blue NOTICE signs that can be read from the boundary of the public limit. A sign at the way in is not ' +
      'enough. On a roof with limited access, a sign on the antenna will do if it gives the minimum approach ' +
      'distance and can be read from there.',
  ),
  duty('iii', 'Train every worker who has access.'),
  duty(
    'iii',
    'Untrained people may pass through only when a trained worker supervises them, and their time there must ' +
      'keep their 30-minute average within the public limit.',
  ),
  duty('vi', 'Put an up-to-date contact on every sign.'),
];

const ABOVE_OCCUPATIONAL_LIMIT = [
  ...ABOVE_PUBLIC_LIMIT,
  duty(
    'iv',
    'Mark the boundary of the occupational limit with yellow CAUTION signs, or with chains, railings, paint or ' +
      'diagrams. On a roof with limited access, the sign may be on the antenna if it gives the minimum approach ' +
      'distance and can be read from there.',
  ),
  duty(
    'iv',
    'Inside that boundary, workers must limit their time to keep their 6-minute average within the limit, or ' +
      'wear RF protective equipment. Where neither that nor less power is feasible, follow lockout/tagout under ' +
      '29 CFR 1910.147.',
  ),
];

const ABOVE_TEN_TIMES = [
  ...ABOVE_OCCUPATIONAL_LIMIT,
  duty('v', 'Mark the boundary of ten times the occupational limit, and post orange WARNING signs there.'),
  duty(
    'v',
    'Let no one inside it until the power is turned down to a lower category. Where that is not feasible, follow ' +
      'lockout/tagout under 29 CFR 1910.147.',
  ),
];

/** Isofield cannot tell where a touch would burn, so every site that needs measures is told of this one. */
const ON_CONTACT = duty(
  'v',
  'Post red DANGER signs, and control access, wherever contact would cause immediate and serious injury, as at ' +
    'a live AM tower. That is not calculated here.',
);

export const CATEGORIES: Record<Category, CategoryRules> = {
  1: {
    name: 'Category One',
    level: 'within the public limit',
    measures: 'No measures are needed. A green INFORMATION sign is optional.',
    duties: [],
    signMayBeOnAntenna: false,
    signYieldsToNext: false,
  },
  2: {
    name: 'Category Two',
    level: 'above the public limit',
    measures:
      'Keep an RF safety plan, control access and train those who enter. Post blue NOTICE signs, with a contact, ' +
      'at the boundary, or on the antennas with an approach distance. Supervise untrained people and limit their time.',
    duties: [...ABOVE_PUBLIC_LIMIT, ON_CONTACT],
    signWord: 'NOTICE',
    signMayBeOnAntenna: true,
    signYieldsToNext: true,
  },
  3: {
    name: 'Category Three',
    level: 'above the occupational limit',
    measures:
      'Keep an RF safety plan, control access, mark the boundary with chains, rails or paint, and post yellow ' +
      'CAUTION signs with a contact. Workers need training, and limited time or protective equipment; failing ' +
      'those, less power or lockout (29 CFR 1910.147). Supervise untrained people and limit their time.',
    duties: [...ABOVE_OCCUPATIONAL_LIMIT, ON_CONTACT],
    signWord: 'CAUTION',
    signMayBeOnAntenna: true,
    signYieldsToNext: true,
  },
  4: {
    name: 'Category Four',
    level: 'above ten times the occupational limit',
    measures:
      'Keep an RF safety plan, control access, mark the boundary and post orange WARNING signs with a contact, or ' +
      'red DANGER signs where contact would injure. Turn the power down or lock it out (29 CFR 1910.147) before ' +
      'anyone enters.',
    duties: [...ABOVE_TEN_TIMES, ON_CONTACT],
    signWord: 'WARNING',
    signMayBeOnAntenna: false,
    signYieldsToNext: false,
  },
};

/** (b)(2): the category of a region, from its highest percentage of each limit. */
export function categoryOf(percent: PerTier<number>): Category {
  if (percent.occupational > 1000) return 4;
  if (percent.occupational > 100) return 3;
  return percent.public > 100 ? 2 : 1;
}

export const CATEGORY_SCHEME: CategoryScheme = {
  authority: 'FCC',
  clause: CLAUSE,
  categoryOf,
  rules: CATEGORIES,
  signContents: {
    clause: `${CLAUSE}(vi)`,
    items: [
      'the signal word, in its colour',
      'the RF energy advisory symbol',
      'what the source is',
      'how to behave so as to stay within the limits',
      'an up-to-date contact',
    ],
  },
};
