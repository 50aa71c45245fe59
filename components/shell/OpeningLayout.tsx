import type { ReactElement } from 'react';
import editor from './Editor.module.css';
import header from './Header.module.css';
import workbench from './Workbench.module.css';

/** The editor's empty panes, which the HTML holds. It cannot know the project, so it shows no joint. */
export function OpeningLayout({ brand }: { brand: string }): ReactElement {
  return (
    <div className={editor.editor} aria-busy>
      <div className={header.header}>
        <div className={header.brand}>
          <span>{brand}</span>
        </div>
      </div>
      <div className={workbench.workbench}>
        <div className={workbench.model} />
        <div className={`${workbench.loads} ${workbench.unread}`} />
      </div>
    </div>
  );
}
