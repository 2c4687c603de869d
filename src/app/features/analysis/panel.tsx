import './analysis.css';
import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { HeadroomPage } from './headroom-page.tsx';
import { setAnalysis, useAnalysis, type Page } from './state.ts';
import { VerdictPage } from './verdict-page.tsx';
import { WorkPage } from './work-page.tsx';

const PAGES: { value: Page; label: string }[] = [
  { value: 'verdict', label: 'Verdict' },
  { value: 'headroom', label: 'Headroom' },
  { value: 'work', label: 'Work plan' },
];

export default function Panel(): ReactNode {
  const page = useAnalysis((state) => state.page);
  return (
    <>
      <div className="analysis-pages">
        <SegmentedControl
          aria-label="Question"
          fullWidth
          data={PAGES}
          value={page}
          onChange={(value) => setAnalysis({ page: value as Page })}
        />
      </div>
      {page === 'verdict' && <VerdictPage />}
      {page === 'headroom' && <HeadroomPage />}
      {page === 'work' && <WorkPage />}
    </>
  );
}
