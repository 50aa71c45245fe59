import { describe, expect, it } from 'vitest';
import { withClosed } from '@/model/by-others';
import { anchorForcesOf } from '@/project/anchor-forces';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { bonded, bracketPair, holdDown, post } from '../../support/anchored';
import { expectPrinted, verified } from '../../support/joints';

/* The expected figures come from a separate calculation of the rules in docs/anchors.md. */

function expectUtilisations(result, expected) {
  for (const [id, figure] of Object.entries<string>(expected))
    expectPrinted(result.utilisationOf(id), figure);
}

const reasonOf = (result, id) => result.check(id).comparison.reason.key;

describe('one anchor under a WKR', () => {
  it('splits a thin slab 90 mm from its edge', () => {
    const result = verified(
      holdDown({ h: 180, anchor: bonded(120, { hmin: 150 }), edges: { left: 90 } }, { F1: 8 }),
    );
    expectPrinted(result.value('NRkc'), '32.264');
    expectPrinted(result.value('NRkp'), '17.401');
    expectUtilisations(result, {
      'anchor-steel': '0.3143',
      'anchor-pull-out': '0.9103',
      'anchor-cone': '0.4910',
      'anchor-splitting': '1.0092',
    });
    expect(result).toMatchObject({ status: 'fail', complete: true });
  });

  const corner = {
    h: 200,
    anchor: bonded(130),
    edges: { front: 120, left: 100 },
    splittingBars: true,
  };

  it('is sheared towards one edge of a corner', () => {
    const result = verified(holdDown(corner, { F1: 6, F45: 4 }));
    expectUtilisations(result, {
      'anchor-shear': '0.2000',
      'anchor-pry-out': '0.1669',
      'anchor-edge': '0.4524',
      'anchor-steel-combined': '0.0956',
      'anchor-concrete-combined': '0.8416',
    });
    expect(result.check('anchor-splitting')).toBeUndefined();
    // 0.5 · 6600 N · 1.15 / 500 N/mm²
    expectPrinted(result.elsewhere('anchorage.external.bars')[0], '7.59');
  });

  it('counts no bars against splitting in uncracked concrete', () => {
    expect(
      verified(holdDown({ ...corner, state: 'uncracked' }, { F1: 6 })).check('anchor-splitting'),
    ).toBeDefined();
  });

  it('drops a shear that points away from an edge, and halves one along it', () => {
    const edgeUnder = (edges, F45) =>
      verified(holdDown({ ...corner, edges }, { F45 })).utilisationOf('anchor-edge');
    expect(edgeUnder({ front: 100 }, -1)).toBeUndefined();
    expect(edgeUnder({ back: 100 }, -1)).toBeCloseTo(edgeUnder({ front: 100 }, 1));
    expect(edgeUnder({ left: 100 }, 2)).toBeCloseTo(edgeUnder({ front: 100 }, 1));
  });

  it('loses bond under lasting load', () => {
    const result = verified(holdDown({ h: 200, anchor: bonded(110) }, { F1: 6, sustained: 0.9 }));
    expectPrinted(result.value('NRkp'), '18.931');
  });

  it('has a shallower cone in a kerb, but not for splitting', () => {
    const approval = {
      NRks: 45,
      gammaMsN: 1.4,
      gammaInst: 1,
      cmin: 55,
      hmin: 140,
      ccrsp: 105,
      NRkp: 20,
    };
    const kerb = { strength: 'C20/25', h: 300, edges: { front: 80, left: 90, right: 100 } };
    const result = verified(holdDown({ ...kerb, anchor: { embedment: 70, approval } }, { F1: 4 }));
    expectUtilisations(result, {
      'anchor-pull-out': '0.3300',
      'anchor-cone': '0.5154',
      'anchor-splitting': '0.4279',
    });
    expect(result).toMatchObject({ status: 'pass', complete: true });
  });

  it('takes a listed anchor’s bond in its concrete, and its c_cr,sp in its slab', () => {
    const base = { anchor: 'HIT-HY 200 V3 5.8 M12', embedment: 100, h: 150, strength: 'C30/37' };
    // 9.5 · 1.5^0.1 · π · 12 · 100, and 4.6 · 100 − 1.8 · 150 = 190.
    expectPrinted(verified(holdDown(base, { F1: 5 })).value('NRkp'), '37.296');
    const splits = (left) =>
      Boolean(
        verified(holdDown({ ...base, edges: { left } }, { F1: 5 })).check('anchor-splitting'),
      );
    expect([splits(189), splits(191)]).toEqual([true, false]);
  });

  it.each([
    ['anchor-edge-distance', { edges: { left: 59 } }],
    ['slab-thickness', { h: 139 }],
    ['anchor-inside', { h: 90 }],
    ['anchor-embedment', { anchor: bonded(39) }],
    ['anchor-embedment', { anchor: bonded(241), h: 300 }],
    ['anchor-embedment', { anchor: 'WIT-VM 250 5.8 M12', embedment: 60 }],
    ['seat-connector', { anchor: bonded(100, { cmin: 40 }), edges: { front: 50 } }],
  ])('breaks the rule %s', (id, base) => {
    expect(
      verified(holdDown({ anchor: bonded(100), h: 200, ...base }, { F1: 1 })).statusOf(id),
    ).toBe('fail');
  });

  it('lets timber overhang an edge only while it does not bear', () => {
    const base = { anchor: bonded(100), edges: { left: 65 } };
    expect([1, -1].map((F1) => verified(holdDown(base, { F1 })).status)).toEqual(['pass', 'fail']);
  });

  it('is not covered under seismic action, or in shear through too wide a hole', () => {
    expect(verified(holdDown({ anchor: bonded(100), state: 'seismic' }, { F1: 1 })).status).toBe(
      'not-covered',
    );
    const thin = verified(holdDown({ anchor: bonded(100, { d: 10 }) }, { F45: 1 }));
    expect(reasonOf(thin, 'anchor-shear')).toBe('anchorage.scope.hole');
  });
});

describe('a missing figure', () => {
  const without = (figure, forces, edges = { left: 100 }) => {
    const anchor = bonded(100);
    delete anchor.approval[figure];
    return verified(bracketPair({ anchor, h: 200, edges }, forces));
  };

  it.each([
    ['NRks', ['anchors-in-tension']],
    ['gammaMsN', ['anchors-in-tension']],
    ['gammaInst', ['anchors-in-tension']],
    ['ccrsp', ['anchors-in-tension']],
    ['tauRk', ['anchors-in-tension', 'anchors-in-shear']],
    ['tauRkUcr', ['anchors-in-tension', 'anchors-in-shear']],
    ['VRks', ['anchors-in-shear']],
    ['gammaMsV', ['anchors-in-shear']],
    ['k8', ['anchors-in-shear']],
    ['cmin', ['anchor-distances']],
    ['smin', ['anchor-distances']],
    ['hmin', ['anchors-in-tension', 'anchor-distances']],
  ])('%s leaves %j open', (figure, open) => {
    expect(without(figure, { F1: 2, F23: 1 }).openIds).toEqual(open);
  });

  it('is named with its checks, while the others are made', () => {
    const result = without('k8', { F23: 1 });
    expect(english.text(result.open[0].text)).toMatch(/^Pry-out\. .*: k_8\./);
    expect(result.statusOf('anchor-edge')).toBe('pass');
  });

  it('opens nothing that it plays no part in', () => {
    expect(without('k8', { F1: 2 }).complete).toBe(true);
    expect(without('ccrsp', { F1: 2 }, {}).complete).toBe(true);
    expect(without('cmin', { F1: 2 }, {}).complete).toBe(true);
  });

  it.each([
    ['k8', { F1: 6, F45: 2 }],
    ['gammaInst', { F1: 2, F45: 3 }],
  ])('%s, verified by others, is open again when the other force grows', (figure, forces) => {
    const anchor = bonded(100);
    delete anchor.approval[figure];
    const under = (row) => holdDown({ anchor }, row);
    const [item] = verified(under({ F1: 2, F45: 2 })).open;
    const isComplete = (row) => verified(withClosed(under(row), item, 'Sheet 4')).complete;
    expect([isComplete({ F1: 1, F45: 1 }), isComplete(forces)]).toEqual([true, false]);
  });

  it('is not made up for a listed anchor', () => {
    const openUnder = (forces) => verified(holdDown({ anchor: 'AB1 M12' }, forces)).openIds;
    expect([openUnder({ F1: 2 }), openUnder({ F45: 2 })]).toEqual([[], ['anchors-in-shear']]);
  });
});

describe('an anchor of the WKR’s table', () => {
  const statusAt = (anchor, left, forces) =>
    verified(holdDown({ anchor, edges: { left } }, forces)).status;

  it.each([
    ['VIN-FIX 5.8 M12x195', 408, { F1: 5 }],
    ['AB1 M12x100', 168, { F1: 5 }],
    ['VIN-FIX 5.8 M12x195', 1700, { F45: 2 }],
    ['AB1 M12x100', 720, { F45: 2 }],
  ])('%s keeps its value from %i mm under %j', (anchor, reach, forces) => {
    expect([statusAt(anchor, reach - 1, forces), statusAt(anchor, reach, forces)]).toEqual([
      'not-covered',
      'pass',
    ]);
  });

  it('has no value in weaker concrete', () => {
    const result = verified(
      holdDown({ anchor: 'VIN-FIX 5.8 M12x195', strength: 'C20/25' }, { F1: 5 }),
    );
    expect(reasonOf(result, 'anchor-table')).toBe('wkr.scope.strength');
  });

  it('has far edges as an input to confirm, which lapses nothing', () => {
    const joint = holdDown({ anchor: 'VIN-FIX 5.8 M12x195' }, { F45: 2 });
    const { assumptions, open } = verified(joint);
    expect(assumptions.map(({ field }) => field)).toContain('base.edgesConfirmed');
    const closed = {
      byOthers: { [open[0].id]: 'Sheet 4' },
      byOthersBasis: { [open[0].id]: open[0].basis },
    };
    const completeWith = (base) =>
      verified({ ...joint, ...closed, base: { ...joint.base, ...base } }).complete;
    expect([
      completeWith({ edgesConfirmed: true }),
      completeWith({ edges: { left: 2000 } }),
    ]).toEqual([true, false]);
  });

  it('is like an entered resistance, which is open near an edge', () => {
    const openAt = (left) =>
      verified(holdDown({ anchor: { embedment: 100, RtRd: 12 }, edges: { left } }, { F1: 5 }))
        .openIds;
    expect([openAt(239), openAt(240)]).toEqual([['anchors'], []]);
  });
});

describe('two AKR brackets', () => {
  const base = { anchor: bonded(100), h: 200 };

  it('are one group, whose spacing is said to be assumed', () => {
    const result = verified(bracketPair(base, { F1: 10 }));
    expectPrinted(result.value('NRkc'), '60.317');
    expect(result.assumed).toContain('Both anchors are one group');
    expect(result.complete).toBe(true);
  });

  it('are pulled off centre by F4/5, which one of them takes', () => {
    expectUtilisations(verified(bracketPair(base, { F1: 10, F45: 2 })), {
      'anchor-cone': '0.3558',
      'anchor-shear': '0.1250',
    });
  });

  it('take F2/3 towards whichever edge is there', () => {
    const edgeAt = (edges) =>
      verified(bracketPair({ ...base, edges }, { F23: 3 })).utilisationOf('anchor-edge');
    expect(edgeAt({ left: 80 })).toBeGreaterThan(0);
    expect(edgeAt({ left: 80 })).toBeCloseTo(edgeAt({ right: 80 }));
  });

  it.each([
    [{ F45: 1 }, {}],
    [{ F45: -1 }, { brackets: 1 }],
    [{ F1: 1 }, { brackets: 1, restrained: false }],
  ])('never pass with shear along a slot: %j', (forces, more) => {
    expect(verified(bracketPair(base, forces, { model: 'AKR135LG', ...more })).status).toBe(
      'not-covered',
    );
  });

  it('bear on the concrete that is given, and else on the weakest', () => {
    const member = { grade: 'C24', b: 120, h: 200, orientation: 'beam', contactLength: 100 };
    const resistanceOn = (given) =>
      verified(bracketPair(given, { F1: -1 }, { member })).check('contact-base').comparison
        .resistance.value;
    expect(resistanceOn({})).toBeCloseTo(136);
    expect(resistanceOn({ strength: 'C40/50' })).toBeCloseTo(272);
  });
});

describe('a post base', () => {
  const base = { anchor: bonded(100), h: 220 };

  it('shares its uplift equally', () => {
    const group = { columns: 2, rows: 2, s1: 160, s2: 120 };
    const result = verified(post({ ...base, group, edges: { front: 110 } }, { N: -8 }));
    expectUtilisations(result, {
      'anchor-steel': '0.0714',
      'anchor-pull-out': '0.3262',
      'anchor-cone': '0.2093',
      'anchor-splitting': '0.4699',
    });
  });

  it('shares H · height between its anchors and its plate, which is welded on', () => {
    const result = verified(post(base, { N: -8, H: 2 }));
    expectUtilisations(result, {
      'anchor-steel': '0.1739',
      'anchor-cone': '0.3368',
      'anchor-shear': '0.0313',
      'foot-plate-bending': '0.6064',
      'foot-plate-bearing': '0.1928',
      'foot-plate-holes': '0.0124',
    });
    expect(result).toMatchObject({ status: 'pass', complete: true });
    const onSite = result.assumptions.filter(({ onSite }) => onSite);
    expect(onSite.map(({ text }) => english.text(text)).join()).toContain(
      'weld is as strong as the tube',
    );
  });

  it('adds compression to the moment’s pressure, and takes no relief from it', () => {
    expectUtilisations(verified(post(base, { N: 40, H: 2 })), {
      'foot-plate-bearing': '0.5959',
      'anchor-steel': '0.1025',
    });
  });

  it('can pull its corner anchor alone out of a corner of the slab', () => {
    const group = { s1: 200, s2: 200 };
    const result = verified(post({ ...base, group, edges: { right: 60, back: 60 } }, { H: 4 }));
    expectUtilisations(result, { 'anchor-cone': '0.4334' });
  });

  it('has no longer a lever than its span, however wide its plate bears', () => {
    const plate = { t: 50, length: 300, width: 300 };
    const result = verified(post({ ...base, group: { s1: 60, s2: 60 } }, { H: 2 }, { plate }));
    expect(result.utilisationOf('anchor-steel')).toBeCloseTo(300 / 60 / Math.SQRT2 / 28, 9);
  });

  it.each([2, 3, 4])('gives the moment to its corner anchors, with %i to a side', (count) => {
    const plate = { t: 60, length: 240, width: 240 };
    const spacing = 180 / (count - 1);
    const group = { columns: count, rows: count, s1: spacing, s2: spacing };
    const result = verified(post({ ...base, group }, { H: 2 }, { plate }));
    const lever = 180 / 2 + ((3 * Math.PI) / 32) * 120;
    expect(result.utilisationOf('anchor-steel')).toBeCloseTo(300 / lever / Math.SQRT2 / 28, 9);
  });

  it('takes its anchors’ steel as brittle until k_7 is entered', () => {
    const shearWith = (figures) =>
      verified(post({ anchor: bonded(100, figures) }, { H: 2 })).utilisationOf('anchor-shear');
    expect([shearWith({}), shearWith({ k7: 1 })]).toEqual([0.5 / 16, 0.5 / 20]);
  });

  it('fares alike whichever side its edge is on', () => {
    const bySide = ['front', 'back', 'left', 'right'].map((side) =>
      verified(post({ ...base, edges: { [side]: 80 } }, { N: -4, H: 2 }))
        .utilisationOf('anchor-concrete-combined')
        .toFixed(9),
    );
    expect(new Set(bySide).size).toBe(1);
  });

  it('leaves a plate open that is not sized', () => {
    expect(verified(post(base, { N: -8 }, { plate: undefined })).openIds).toEqual(['foot-plate']);
  });

  const onMortar = { plate: { t: 12, standOff: 20, grouted: true } };

  it('bends its anchors over thick mortar, through which H acts too', () => {
    const result = verified(
      post({ ...base, anchor: bonded(100, { MRks: 65 }) }, { N: -8, H: 2 }, onMortar),
    );
    expectUtilisations(result, { 'anchor-steel': '0.1847', 'anchor-shear': '0.3774' });
    expect(result.check('anchor-steel-combined')).toBeUndefined();
  });
  it.each([
    ['leverArm', {}, onMortar],
    ['manyAnchors', { group: { columns: 3 } }, {}],
    ['tooClose', { group: { s2: 47 } }, {}],
  ])('is not covered in shear near an edge: %s', (reason, more, joint) => {
    const result = verified(post({ ...base, ...more, edges: { left: 999 } }, { H: 1 }, joint));
    expect(reasonOf(result, 'anchor-edge')).toBe(`anchorage.scope.${reason}`);
  });

  it.each([{ N: 1 }, { H: 0.1 }])('is not covered on levelling nuts under %j', (forces) => {
    const onNuts = { plate: { t: 12, standOff: 20 }, byOthers: { 'foot-plate': 'Sheet 4' } };
    expect(verified(post(base, forces, onNuts)).status).toBe('not-covered');
  });
});

describe('the forces on the anchors', () => {
  function rowsOf(input) {
    const table = anchorForcesOf(parseJoint(input).value, 'EN', verified(input).assembly);
    return table?.rows.map((row) => row.map((force) => Number(force.toFixed(3))));
  }

  it('have the prying and the direction of each row, in order', () => {
    const loads = [{ F1: 10 }, { F1: -5, F45: 2 }, { F1: 10, F45: -1 }, { F1: 20 }].map((row) => ({
      name: '',
      duration: 'short',
      ...row,
    }));
    expect(rowsOf(holdDown({ anchor: 'AB1 M12x100' }, {}, { loads }))).toEqual([
      [11, 0],
      [0, 2],
      [13.8, -1],
      [22, 0],
    ]);
  });

  it('swap between the anchors of a pair with the sign of F4/5', () => {
    expect(rowsOf(bracketPair({}, { F1: 10, F45: 2 }))).toEqual([[6, 0, 2, 5.823, 0, 0]]);
    expect(rowsOf(bracketPair({}, { F1: 10, F45: -2 }))).toEqual([[5.823, 0, 0, 6, 0, -2]]);
  });

  it('are those on a post base’s plate, in kN and kNm, and on its worst anchor', () => {
    expect(rowsOf(post({ anchor: bonded(100) }, { N: -8, H: 2 }))).toEqual([
      [8, 2, 0.3, 4.87, 0.5],
    ]);
    expect(rowsOf(post({}, { N: 8 }))).toEqual([[-8, 0, 0]]);
  });

  it('do not exist on steel', () => {
    expect(rowsOf(bracketPair({ kind: 'steel' }, { F1: 1 }))).toBeUndefined();
  });
});
