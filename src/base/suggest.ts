import { closest } from 'fastest-levenshtein';

/** The known word that `word` most likely stands for. */
export function nearestWord(word: string, known: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 64);
  const lower = known.map((each) => each.toLowerCase());
  const longer = typed.length >= 3 ? lower.filter((each) => each.includes(typed)) : [];
  return known[lower.indexOf(closest(typed, longer.length > 0 ? longer : lower))];
}
