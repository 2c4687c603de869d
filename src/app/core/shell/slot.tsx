import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { Guarded } from '../ui/guarded.tsx';
import { notifyError } from '../ui/notify.ts';
import { features, type Slots } from './features.ts';

function failed(message: string): ReactNode {
  queueMicrotask(() => notifyError('A part of the app stopped working', message));
  return null;
}

type PropsOf<Name extends keyof Slots> = ComponentProps<NonNullable<Slots[Name]>>;

/** Every feature's component for one place in the app. Other props go to each of them. */
export function Slot<Name extends keyof Slots>({
  name,
  ...props
}: { name: Name } & PropsOf<Name>): ReactNode {
  return features.map((feature, index) => {
    const Part = feature[name] as ComponentType<object> | undefined;
    return (
      Part && (
        <Guarded key={index} loading={null} failed={failed}>
          <Part {...props} />
        </Guarded>
      )
    );
  });
}
