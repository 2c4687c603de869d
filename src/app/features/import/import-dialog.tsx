import { Button, Text, Textarea } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { countOf } from '../../core/ui/words.ts';
import './import.css';
import { keyOf, Review } from './review.tsx';
import { PASTED, pickAndAdd, sourceFrom, takeTable, useSession } from './session.ts';

export function ImportDialog(): ReactNode {
  const source = useSession((session) => session.source);
  useEffect(() => {
    useSession.setState({ isOpen: true });
    return () => useSession.setState({ isOpen: false });
  }, []);
  return source ? <Review key={keyOf(source)} source={source} /> : <Start />;
}

function Start(): ReactNode {
  const fileCount = useSession((session) => session.patternFiles.length);
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const read = (cells: string): Promise<void> =>
    sourceFrom(cells, PASTED).then(takeTable, (fault: unknown) => setError(messageOf(fault)));
  return (
    <div className="import">
      <div className="import-start">
        <Text>
          Drop a spreadsheet here (CSV, TSV, XLSX or ODS) with one row for each transmitter, together with the
          vendors’ pattern files or a zip of them.
        </Text>
        <Button onClick={pickAndAdd}>Choose files…</Button>
        {fileCount > 0 && (
          <p className="note">{countOf(fileCount, 'pattern file')} so far, but no table yet.</p>
        )}
      </div>
      <Textarea
        label="Or paste cells, with their header row"
        size="xs"
        rows={6}
        wrap="off"
        spellCheck={false}
        data-autofocus
        placeholder={
          'Antenna\tX\tY\tHeight\tAzimuth\tFrequency\tPower\tGain\nA1\t4\t10\t23 m\t120\t1800 MHz\t2 x 40 W\t17.5 dBi'
        }
        value={text}
        error={error}
        onChange={({ currentTarget }) => setText(currentTarget.value)}
        onPaste={({ clipboardData }) => text === '' && read(clipboardData.getData('text/plain'))}
      />
      <div className="import-bar">
        <span className="note">
          Nothing changes until you have seen the preview. Files stay on this machine.
        </span>
        <Button variant="default" disabled={text.trim() === ''} onClick={() => read(text)}>
          Read cells
        </Button>
      </div>
    </div>
  );
}
