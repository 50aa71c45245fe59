import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'check.anchor-steel': 'Stahlversagen des Ankers unter Zug',
  'check.anchor-pull-out': 'Herausziehen oder Verbundversagen',
  'check.anchor-cone': 'Kegelförmiger Betonausbruch',
  'check.anchor-splitting': 'Spalten des Betons',
  'check.anchor-pry-out': 'Rückwärtiger Betonausbruch',
  'check.anchor-edge': 'Betonkantenbruch',
  'check.anchor-concrete-combined': 'Beton, Interaktion',
  'check.slab-thickness': 'Bauteildicke des Betons',
  'check.anchor-embedment': 'Verankerungstiefe des Ankers',
  'check.anchor-shear': 'Stahlversagen des Ankers unter Querlast',
  'check.anchor-steel-combined': 'Stahlversagen des Ankers, Interaktion',
  'check.anchor-edge-distance': 'Randabstand des Ankers',
  'check.anchor-spacing': 'Achsabstand der Anker',
  'check.anchor-inside': 'Anker endet im Bauteil',
  'check.anchor-seismic': 'Anker unter Erdbebeneinwirkung',
  'check.seat-connector': 'Fuß liegt innerhalb der Betonränder',

  'anchorage.symbol': '{symbol}',
  'anchorage.open.missing':
    '{checks}. Aus der Zulassung des Ankers fehlt: {figures}. Tragen Sie das Fehlende bei einem eigenen Anker ein, oder weisen Sie dies gesondert nach, samt der Interaktion von Zug und Querlast.',
  'anchorage.open.lapsed':
    'Die Werte des Ankers wurden für h_ef = {embedment} mm in {h} mm Beton eingegeben. Lesen Sie sie für diese Tiefe und Dicke neu ab und bestätigen Sie das bei der Verankerungstiefe.',
  'anchorage.external.bars':
    'Die Bewehrung für die Spaltkraft braucht mindestens diesen Querschnitt.',

  'anchorage.scope.seismic':
    'Erdbebeneinwirkung erfordert die Werte der Zulassung für C1 oder C2 und weitere Regeln und ist nicht abgedeckt. Abgedeckt sind statische Lasten in gerissenem oder ungerissenem Beton.',
  'anchorage.scope.leverArm':
    'Querlast mit Hebelarm ist näher als {reach} mm am Rand nicht abgedeckt. Setzen Sie die Platte auf den Beton oder auf Mörtel, der höchstens einen halben Ankerdurchmesser dick ist.',
  'anchorage.scope.manyAnchors':
    'Näher als {reach} mm am Rand ist Querlast wegen des Lochspiels nur für 1, 2 oder 2 × 2 Anker abgedeckt.',
  'anchorage.scope.tooClose': 'Betonkantenbruch ist für Achsabstände ab {least} mm abgedeckt.',
  'anchorage.scope.hole':
    'Dieser Anker nimmt Querlast über ein Loch von höchstens Ø{widest} auf, das im Stahl hat Ø{hole}. Ein verfülltes Loch ist nicht abgedeckt.',

  'anchorage.side.front': 'vorn',
  'anchorage.side.back': 'hinten',
  'anchorage.side.left': 'links',
  'anchorage.side.right': 'rechts',
  'anchorage.assumption.far':
    'Zu bestätigen: Auf diesen Seiten liegt kein Betonrand und kein weiterer Anker in der Nähe: {sides}.',
  'anchorage.assumption.farConfirmed':
    'Auf diesen Seiten liegt laut Anwender kein Betonrand und kein weiterer Anker in der Nähe: {sides}.',
  'anchorage.assumption.concrete': 'Der Beton ist {strength}, {state} und mindestens {h} mm dick.',
  'anchorage.assumption.uncracked':
    'Der Beton bleibt laut Anwender über die ganze Verankerungstiefe ungerissen.',
  'anchorage.assumption.wideBars':
    'Der Stababstand beträgt mindestens 150 mm, oder 100 mm bei Stäben bis Ø10.',
  'anchorage.assumption.bars':
    'Bewehrung nimmt die Spaltkraft auf und begrenzt die Rissbreite auf 0,3 mm. Spalten wird daher nicht nachgewiesen.',
  'anchorage.assumption.listed':
    'Die Werte für {anchor} stammen aus zweiter Hand: Prüfen Sie sie anhand der {document}, die nicht vorlag.',
  'anchorage.assumption.bond':
    'Der Anker wird in ein trockenes oder feuchtes, nicht wassergefülltes Bohrloch gesetzt. Der Beton bleibt langzeitig unter 24 °C und kurzzeitig unter 40 °C.',
  'anchorage.assumption.entered':
    'Die Werte des Ankers sind vom Anwender eingegeben und gelten für h_ef = {hef} mm in {h} mm {strength}, {state}.',
  'anchorage.assumption.brittle': 'Der Ankerstahl gilt als nicht duktil, mit k_7 = 0,8.',
  'anchorage.assumption.static':
    'Die Anker tragen nur statische Lasten. Erdbeben, Ermüdung, Brand und Torsion mit gegenläufigen Querlasten sind nicht abgedeckt.',
};
