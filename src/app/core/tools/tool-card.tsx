import { Button, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { reasonOf } from '../edit/reason.ts';
import { stage } from '../scene/stage.ts';
import { dropTool, setTool, type ScenePointer } from '../state/pointer.ts';
import { stopTool } from './active-tool.ts';

interface Props {
  title: string;
  hint: ReactNode;
  /** The field that does by keyboard what a click does. */
  entry: { label: string; placeholder: string };
  onEnter(text: string): void;
  onClick(pointer: ScenePointer): void;
  onMove(pointer: ScenePointer): void;
  onDoubleClick?(): void;
  /** Backspace in the empty field, or Ctrl+Z. */
  onBack?(): void;
  /** The button that does what Enter in the empty field does. */
  finishLabel?: string;
  closeLabel?: string;
  children?: ReactNode;
}

/** Takes the scene's clicks while it is shown. An error from any handler is explained under its field. */
export function ToolCard(props: Props): ReactNode {
  const { title, hint, entry, finishLabel, closeLabel = 'Cancel', children } = props;
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const run = (work: () => void): void => {
    try {
      work();
      setFault(undefined);
      setText('');
    } catch (error) {
      setFault(reasonOf(error));
    }
  };
  const onClick = useEffectEvent((pointer: ScenePointer) => run(() => props.onClick(pointer)));
  const onDoubleClick = useEffectEvent(() => props.onDoubleClick && run(props.onDoubleClick));
  const onMove = useEffectEvent((pointer: ScenePointer) => props.onMove(pointer));
  useEffect(() => {
    setTool({ id: 'editor', onClick, onDoubleClick, onMove });
    // A phone's keyboard would cover the scene. The delay lets a closing menu hand its focus back first.
    const timer = setTimeout(() => matchMedia('(pointer: fine)').matches && field.current?.focus(), 50);
    return () => {
      clearTimeout(timer);
      dropTool('editor');
      // The keys that move what was just placed work from the scene.
      queueMicrotask(() => document.activeElement === document.body && stage.get?.().gl.domElement.focus());
    };
  }, []);

  useWindowEvent(
    'keydown',
    (event) => {
      const { key, target } = event;
      if (!(target instanceof Element) || document.querySelector('[role=dialog], [role=menu]')) return;
      if (key === 'Escape' && !target.matches('[data-mantine-stop-propagation]')) return stopTool();
      if (target !== field.current && target.matches('input, textarea, select, button')) return;
      const isCommand = event.ctrlKey || event.metaKey;
      if (key === 'Enter') run(() => props.onEnter(text.trim()));
      else if (props.onBack && !text && (key === 'Backspace' || (isCommand && key === 'z')))
        run(props.onBack);
      else return void (key.length === 1 && !isCommand && field.current?.focus());
      event.preventDefault();
    },
    { capture: true },
  );

  return (
    <section className="tool-card card" aria-label={title}>
      <p>
        <strong>{title}</strong> <output>{hint}</output>
      </p>
      <div className="tool-fields">
        <TextInput
          ref={field}
          {...entry}
          className="tool-entry"
          autoComplete="off"
          spellCheck={false}
          value={text}
          error={fault !== undefined}
          onChange={({ currentTarget }) => setText(currentTarget.value)}
        />
        {children}
        {finishLabel && (
          <Button onClick={() => run(() => props.onEnter(text.trim()))}>
            {text ? 'Enter' : finishLabel}
          </Button>
        )}
        <Button variant="default" onClick={stopTool}>
          {closeLabel}
        </Button>
      </div>
      {fault && (
        <p className="tool-fault" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
