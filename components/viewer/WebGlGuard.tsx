import { Box } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import styles from './Viewer.module.css';

function Unavailable(): ReactNode {
  const t = useTranslator();
  return (
    <div className={styles.unavailable}>
      <Box size={32} strokeWidth={1.25} />
      <strong>{t.say('viewer.unavailable')}</strong>
      <span>{t.say('viewer.unavailableHint')}</span>
    </div>
  );
}

export class NoWebGl extends Error {}

interface State {
  error?: Error;
}

/** Says so where the browser has no WebGL. Any other fault is not the browser's, and is passed on. */
export class WebGlGuard extends Component<{ children: ReactNode }, State> {
  state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  render(): ReactNode {
    const { error } = this.state;
    if (error instanceof NoWebGl) return <Unavailable />;
    if (error) throw error;
    return this.props.children;
  }
}
