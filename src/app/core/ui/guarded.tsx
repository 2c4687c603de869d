import { Alert, Center, Loader } from '@mantine/core';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';

interface Props {
  children: ReactNode;
  /** Shown while loading, in place of a spinner. */
  loading?: ReactNode;
  failed?: (message: string) => ReactNode;
}

const SPINNER = (
  <Center p="xl">
    <Loader size="sm" aria-label="Loading" />
  </Center>
);

const alertOf = (message: string): ReactNode => (
  <Alert color="red" title="This part could not be shown" m="sm">
    {message}
  </Alert>
);

/** Waits for a lazy part, and keeps its failure from taking the rest of the page, and the user's work, with it. */
export class Guarded extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    const { children, loading = SPINNER, failed = alertOf } = this.props;
    const { message } = this.state;
    return message === undefined ? <Suspense fallback={loading}>{children}</Suspense> : failed(message);
  }
}
