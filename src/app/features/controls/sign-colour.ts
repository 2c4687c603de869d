import { signWorded } from '../../../analysis/controls/sign-words.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { useDocument } from '../../core/state/document.ts';

/** For a word that stands for no level of exposure. */
const PLAIN = '#aab4be';

export const useSignColour = (word: string): string =>
  useDocument(({ site }) => signWorded(standardOf(site.standard), word)?.colour ?? PLAIN);
