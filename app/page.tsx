import type { ReactElement } from 'react';
import { Editor } from '@/components/shell/Editor';
import { OpeningLayout } from '@/components/shell/OpeningLayout';
import { english } from '@/project/english';
import { Translated } from './Translated';

export default function EditorPage(): ReactElement {
  const opening = <OpeningLayout brand={english.say('editor.brand')} />;
  return (
    <Translated opening={opening}>
      <Editor opening={opening} />
    </Translated>
  );
}
