import type { Assessment } from '../../../analysis/assessment.ts';
import { engine } from './engine.ts';
import { useAnswer, type Answer, type Question } from './use-answer.ts';

const assess: Question<Assessment> = (site, request) => engine.assess(site, request);

/** The open site's assessment. It is worked out only while some component shows it, and once for them all. */
export const useAssessment = (): Answer<Assessment> => useAnswer('assessment', assess);
