import type { Words } from '../words';
import { akr } from './akr';
import { bracket } from './bracket';
import { clientView } from './client-view';
import { common } from './common';
import { data } from './data';
import { drawings } from './drawings';
import { editing } from './editing';
import { editor } from './editor';
import { exchange } from './exchange';
import { exports } from './exports';
import { gofix } from './gofix';
import { idefix } from './idefix';
import { idefixAr } from './idefix-ar';
import { idefixDwd } from './idefix-dwd';
import { idefixIfs } from './idefix-ifs';
import { loadPath } from './load-path';
import { loadTable } from './load-table';
import { margin } from './margin';
import { notch } from './notch';
import { offline } from './offline';
import { postBase } from './post-base';
import { projects } from './projects';
import { radial } from './radial';
import { report } from './report';
import { search } from './search';
import { sharing } from './sharing';
import { sideGrain } from './side-grain';
import { viewer } from './viewer';
import { wkr } from './wkr';

export const el: Words = {
  ...common,
  ...editing,
  ...editor,
  ...loadPath,
  ...loadTable,
  ...projects,
  ...clientView,
  ...report,
  ...data,
  ...drawings,
  ...exports,
  ...offline,
  ...search,
  ...sharing,
  ...margin,
  ...exchange,
  ...viewer,
  ...bracket,
  ...gofix,
  ...sideGrain,
  ...notch,
  ...wkr,
  ...postBase,
  ...idefixIfs,
  ...idefixAr,
  ...idefixDwd,
  ...idefix,
  ...radial,
  ...akr,
};
