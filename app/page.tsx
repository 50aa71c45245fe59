import type { ReactElement } from 'react';
import { Editor, Opening } from '@/components/shell/Editor';
import { english } from '@/project/english';
import { Translated } from './Translated';

export default function EditorPage(): ReactElement {
  const opening = <Opening brand={english.say('editor.brand')} />;
  return (
    <Translated opening={opening}>
      <Editor opening={opening} />
    </Translated>
  );
}
