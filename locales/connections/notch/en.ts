export const words = {
  'notch.title': 'Notched beam end',
  'notch.purpose': 'A beam cut back at its support, plain or reinforced, or a tenon.',
  'notch.force': 'The support force, positive when the beam presses on its support.',

  'notch.section.cut': 'Notch',
  'notch.section.beam': 'Beam',
  'notch.section.reinforcement': 'Reinforcement',
  'notch.section.bearing': 'Bearing',
  'notch.section.checks': 'Checks to make',
  'notch.section.mortised': 'Mortised member',
  'notch.shape': 'Shape',
  'notch.shape.bottom': 'Notch below',
  'notch.shape.top': 'Notch above',
  'notch.shape.tenon': 'Tenon',
  'notch.remainingHeight': 'Remaining height',
  'notch.leverArm': 'Force to corner',
  'notch.slope': 'Slope',
  'notch.slopeHelp': 'The taper’s length over its depth; 0 is square.',
  'notch.tenonUnderside': 'Top to underside',
  'notch.tenonHeight': 'Tenon height',
  'notch.tenonLength': 'Tenon length',
  'notch.useKh': 'Raise bending strength by k_h',
  'notch.tenonAllowance': 'Added to the bearing',
  'notch.reinforcement.plates': 'Glued plates',
  'notch.reinforcement.rods': 'Glued-in rods',
  'notch.reinforcement.screws': 'Fully threaded screws',
  'notch.part.plate': 'Glued plate',
  'notch.plateMaterial': 'Plate',
  'notch.plate.plywood': 'Plywood',
  'notch.plate.own': 'Own material',
  'notch.plateStrength': 'Tensile strength',
  'notch.plateLength': 'Plate length',
  'notch.plateThickness': 'Plate thickness',
  'notch.glueStrength': 'Glue line strength',
  'notch.glueStrengthHelp':
    'For an anchorage of up to 250 mm. A longer one gets less, in proportion to the table.',
  'notch.rodSteel': 'Steel',
  'notch.threadedRod': 'Threaded rod {steel}',
  'notch.rebar': 'Rebar {steel}',
  'notch.rodLength': 'Length from below',
  'notch.rowDistance': 'From the notch',

  'check.notch-shear': 'Shear at the notch',
  'check.bending': 'Bending at the notch',
  'check.taper-bending': 'Bending along the taper',
  'check.bearing': 'Bearing',
  'check.bearing-fit': 'Bearing clears the notch',
  'check.tenon': 'Tenon',
  'check.tenon-beam-height': 'Height of the beam',
  'check.tenon-slenderness': 'Proportions of the beam',
  'check.tenon-length': 'Length of the tenon',
  'check.tenon-height': 'Height of the tenon',
  'check.tenon-position': 'Cut under the tenon',
  'check.tenon-lever': 'Force to shoulder',
  'check.plate-ratio': 'Length of the plates',
  'check.plate-glue': 'Glue line of the plates',
  'check.rod-diameter': 'Diameter of the rods',
  'check.rod-glue': 'Glue line of the rods',
  'check.rod-steel': 'Tension in the rods',
  'check.screw-axial': 'Screws along their axis',
  'check.anchorage': 'Anchorage',
  'check.long-nose': 'Reinforcement under a long nose',
  'check.mortise-bearing': 'Bearing in the mortise',
  'check.mortise-splitting': 'Splitting under the mortise',

  'notch.invalid.hef': 'Must be less than the beam’s height of {h} mm.',
  'notch.invalid.hz': 'A tenon cannot be higher than the {hef} mm above its underside.',
  'notch.invalid.slope': 'A tenon is square, so its slope must be 0.',
  'notch.invalid.tenon': 'Only the shape "tenon" has a tenon.',
  'notch.invalid.mortise':
    'Must be more than the {depth} mm from its top to the floor of the mortise.',

  'notch.scope.clt': 'The notch rules are for solid timber, glulam and LVL, not for CLT.',
  'notch.scope.uplift':
    'A negative V lifts the beam off its support. Only a beam that presses on it is covered.',
  'notch.scope.serviceClass':
    'In service class 3 the German annex allows only a reinforced notch, which is square and below.',
  'notch.scope.reinforcement': 'Only a square notch below, with a slope of 0, can be reinforced.',
  'notch.scope.farFromCorner':
    'Reinforcement works only near the corner of the notch. Up to {most} mm from it is assumed to be near enough.',
  'notch.scope.cltPlates':
    'Only some layers of a CLT plate carry the tension. It is covered as “Own material”, with the plate’s strength.',
  'notch.scope.anchorage': 'The glue line’s strength is given for an anchorage up to {most} mm.',
  'notch.scope.screwLength': 'This length is not in the maker’s range, which has {lengths} mm.',

  'notch.assumption.kz':
    'k_z is taken with (1 − β)². The form with 1 − β², which is also in print, gives more.',
  'notch.assumption.rodAnchorage':
    'A glued-in rod is assumed to need an anchorage of 10d, and at least 0.5d².',
  'notch.assumption.tenonLimits':
    'The limits on the tenon’s sizes are taken second-hand from DIN EN 1995-1-1/NA.',
  'notch.assumption.plates':
    'The plates run the full height with their grain upright, and take the k_mod of solid timber.',
  'notch.assumption.distances':
    'The least distances (end {end} d, edge {edge} d, spacing {spacing} d) are taken second-hand from DIN EN 1995-1-1/NA.',
  'notch.assumption.longNose':
    'Beyond x = 0.4 h, the force on the reinforcement is assumed to grow with x. The German annex’s 1.3 is for a short nose.',
  'notch.assumption.mortise':
    'The mortised member is assumed to split over the tenon’s length alone. It runs on to both sides, with no other mortise near.',

  'notch.external.beam': 'The beam away from the notch, and its restraint against tipping.',
  'notch.external.support': 'The support.',
  'notch.external.gluing':
    'That the adhesive and what it bonds suit service class {serviceClass}, and that the works are approved for structural gluing.',
  'notch.external.mortised':
    'The mortised member over its span, with its reduced section and its torsion.',

  'notch.note.depth':
    'German practice keeps h_ef/h ≥ 0.5 and x/h ≤ 0.4 for a plain notch below under lasting loads. Consider reinforcing it.',
  'notch.note.germanRules':
    'EN 1995-1-1 has no rule for tenons or reinforcement, so those of the German annex are used, with this project’s factors.',
  'notch.mortised': 'Section',
  'notch.mortised.unknown': 'Not known',
  'notch.mortised.described': 'As entered',
  'notch.rise': 'Top above the beam',
  'notch.riseHelp':
    'How far its top lies above that of the beam. 0 is flush, and negative is below.',
  'notch.open.unchecked': '{check}: this check is switched off, or could not be made.',
  'notch.open.mortise':
    'Splitting and bearing of the member with the mortise. Enter its size to have both checked.',
  'notch.open.hardwoodMortise':
    'Splitting of the member with the mortise. EN 1995-1-1 has a rule for softwood alone.',
  'notch.open.exposedGlue':
    'The glue line in service class 3. No document at hand gives its strength in the weather.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
