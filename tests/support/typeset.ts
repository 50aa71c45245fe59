import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Formula } from '@/components/results/math/Formula';

/** The MathML that a page gets for a formula, on lines of `room` em. */
export const markupOf = (box, room) => renderToStaticMarkup(createElement(Formula, { box, room }));
