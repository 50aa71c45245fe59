/* The one list of connection types. Each lies in the file that is named after its `type`. */

export { akr } from './akr';
export { dowelled } from './dowelled';
export { idefix } from './idefix';
export { idefixAr } from './idefix-ar';
export { idefixDwd } from './idefix-dwd';
export { idefixIfs } from './idefix-ifs';
export { notch } from './notch';
export { postBase } from './post-base';
export { radial } from './radial';
export { screwedJoist } from './screwed-joist';
export { wkr } from './wkr';
