import type { ModelName } from '../../../antenna/radiator.ts';
import { TIERS, type PerTier } from '../../../rules/standard.ts';

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const choicesOf = (words: readonly string[]): { value: string; label: string }[] =>
  words.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

export const LIMIT_NAMES: PerTier<string> = { public: 'Public limit', occupational: 'Occupational limit' };

export const LIMIT_CHOICES = TIERS.map((value) => ({ value, label: LIMIT_NAMES[value] }));

export const MODEL_CHOICES: { value: ModelName; label: string }[] = [
  { value: 'auto', label: 'Auto' },
  { value: 'far-field', label: 'Far field' },
  { value: 'oet65', label: 'OET 65' },
];
