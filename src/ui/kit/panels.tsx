// The frame of every stage: pictures in the middle, an inspector on the right, a drawer below.

import { Component, type ReactElement, type ReactNode } from 'react';
import { Panel, PanelGroup, PanelResizeHandle } from 'react-resizable-panels';
import { messageOf } from '../../engine/support/words';
import type { Computed } from '../../state/workspace/computed';
import type { TermName } from './glossary';
import { Term } from './Tip';
import './panels.css';
import './tables.css';

interface SplitProps {
  readonly direction?: 'horizontal' | 'vertical';
  /** The first part's share, in percent. */
  readonly share?: number;
  readonly children: readonly [ReactNode, ReactNode];
}

export function Split({
  direction = 'horizontal',
  share = 50,
  children: [first, second],
}: SplitProps): ReactElement {
  return (
    <PanelGroup direction={direction}>
      <Panel id="first" order={1} defaultSize={second ? share : 100} minSize={10}>
        <Contained>{first}</Contained>
      </Panel>
      {second && (
        <>
          <PanelResizeHandle className="resize-handle" aria-label="Resize" />
          <Panel id="second" order={2} defaultSize={100 - share} minSize={8}>
            <Contained>{second}</Contained>
          </Panel>
        </>
      )}
    </PanelGroup>
  );
}

interface WorkspaceProps {
  readonly inspector: ReactNode;
  readonly drawer?: ReactNode;
  readonly drawerShare?: number;
  readonly children: ReactNode;
}

export function Workspace({ inspector, drawer, drawerShare = 30, children }: WorkspaceProps): ReactElement {
  return (
    <div className="workspace">
      <Split direction="vertical" share={100 - drawerShare}>
        {children}
        {drawer}
      </Split>
      <aside className="inspector" aria-label="Inspector">
        <Contained>{inspector}</Contained>
      </aside>
    </div>
  );
}

interface PaneProps {
  readonly label: string;
  /** Replaces the label in the pane's bar. */
  readonly title?: ReactNode;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Pane({ label, title, tools, children }: PaneProps): ReactElement {
  return (
    <section className="pane" aria-label={label}>
      <header>
        {title ?? <h2>{label}</h2>}
        <div className="tools">{tools}</div>
      </header>
      <div className="pane-body">{children}</div>
    </section>
  );
}

export function Section({ title, children }: { title: ReactNode; children: ReactNode }): ReactElement {
  return (
    <section className="section">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export type Figure = readonly [label: string, value: ReactNode, term?: TermName];

export function Figures({ figures }: { figures: readonly Figure[] }): ReactElement {
  return (
    <dl className="figures">
      {figures.map(([label, value, term]) => (
        <div key={label}>
          <dt>{term ? <Term name={term}>{label}</Term> : label}</dt>
          <dd>{typeof value === 'number' ? value.toLocaleString('en') : value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return <div className="empty">{children}</div>;
}

/** Stands in for something that is being computed, or says why it is not. */
export function Awaiting({ computed, doing }: { computed: Computed<unknown>; doing: string }): ReactElement {
  if (!computed.error) {
    return (
      <div className="empty late" aria-busy>
        {doing}…
      </div>
    );
  }
  return (
    <Empty>
      <p>{computed.error}</p>
      <button onClick={computed.retry}>Try again</button>
    </Empty>
  );
}

/** Keeps one view's error from blanking the page. */
export class Contained extends Component<{ children: ReactNode }, { error: string | null }> {
  override state = { error: null };

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.error === null) return this.props.children;
    return (
      <Empty>
        <p role="alert">This view failed: {this.state.error}. Your circuit and design are unharmed.</p>
        <button onClick={() => this.setState({ error: null })}>Try again</button>
      </Empty>
    );
  }
}
