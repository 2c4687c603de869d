import { closest, distance } from 'fastest-levenshtein';

/** The known word that `word` most likely stands for. */
export function nearestWord(word: string, known: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 64);
  const lower = known.map((each) => each.toLowerCase());
  const longer = typed.length >= 3 ? lower.filter((each) => each.includes(typed)) : [];
  return known[lower.indexOf(closest(typed, longer.length > 0 ? longer : lower))];
}

/** `did you mean "…"?`, or undefined where no known word is like it. */
export function didYouMean(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 64);
  const near = known.filter((each) => {
    const [shorter, longer] = [typed, each.toLowerCase()].sort((a, b) => a.length - b.length);
    if (shorter.length >= 3 && longer.includes(shorter)) return true;
    // Two letters that change places count as two edits.
    return distance(shorter, longer) <= Math.min(Math.ceil(longer.length / 2), 2 + longer.length / 5);
  });
  return near.length > 0 ? `did you mean "${nearestWord(word, near)}"?` : undefined;
}
