import '@/project/all';
import './page.css';
import { createRoot } from 'react-dom/client';
import { usePublicAddress } from '@/components/linked/publicAddress';
import { THEME_SCRIPT } from '@/components/themeScript';
import { ROOT_ID } from '@/exchange/one-file';
import { parsePublicAddress } from '@/exchange/public-address';
import { readContent } from './content';
import { OneFile } from './OneFile';

document.head.append(Object.assign(document.createElement('script'), { text: THEME_SCRIPT }));

const content = readContent();
const address = parsePublicAddress(content?.address ?? '');
usePublicAddress.setState({ address: address.ok ? address.value : undefined });

const root = document.getElementById(ROOT_ID);
if (root) createRoot(root).render(<OneFile content={content} />);
