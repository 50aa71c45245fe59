import type { Language } from './language';

type Translations = Record<Exclude<Language, 'en'>, string>;

/** The names in the files of `examples/`. Once a project is open they are the user's text. */
export const EXAMPLE_NAMES: Partial<Record<string, Translations>> = {
  Carport: { de: 'Carport', it: 'Tettoia per auto', el: 'Στέγαστρο αυτοκινήτου' },
  'Corner post': { de: 'Eckstütze', it: 'Pilastro d’angolo', el: 'Γωνιακό υποστύλωμα' },
  'Plate on the kerb': {
    de: 'Schwelle auf dem Sockel',
    it: 'Dormiente sul cordolo',
    el: 'Στρωτήρας στο κράσπεδο',
  },
  'Floor over a workshop': {
    de: 'Decke über einer Werkstatt',
    it: 'Solaio sopra un’officina',
    el: 'Πάτωμα πάνω από εργαστήριο',
  },
  'Joist on the wall plate': {
    de: 'Balken auf der Mauerlatte',
    it: 'Travetto sul dormiente',
    el: 'Δοκίδα στον στρωτήρα',
  },
  'Trimmer tenon': {
    de: 'Zapfen am Wechsel',
    it: 'Tenone della traversa',
    el: 'Τόρμος εγκάρσιας δοκού',
  },
  'Joist to header': {
    de: 'Nebenträger an Hauptträger',
    it: 'Trave secondaria su principale',
    el: 'Δευτερεύουσα σε κύρια δοκό',
  },
  'Glulam roof': {
    de: 'Dach aus Brettschichtholz',
    it: 'Copertura in legno lamellare',
    el: 'Στέγη από επικολλητή ξυλεία',
  },
  'Tie at its anchorage': {
    de: 'Zugbandanschluss',
    it: 'Attacco della catena',
    el: 'Αγκύρωση ελκυστήρα',
  },
  'Rafter splice': { de: 'Sparrenstoß', it: 'Giunto del puntone', el: 'Μάτιση αμείβοντα' },
  'Shear wall on a kerb': {
    de: 'Wandscheibe auf einem Sockel',
    it: 'Parete di taglio su cordolo',
    el: 'Διατμητικός τοίχος σε κράσπεδο',
  },
  'Hold-down': { de: 'Zuganker', it: 'Hold-down', el: 'Αγκύρωση ανύψωσης' },
  Snow: { de: 'Schnee', it: 'Neve', el: 'Χιόνι' },
  Wind: { de: 'Wind', it: 'Vento', el: 'Άνεμος' },
  'Wind uplift': { de: 'Windsog', it: 'Vento in depressione', el: 'Υποπίεση ανέμου' },
};

/** A name without words, such as 1.35 G, only gets its decimal comma. */
export const exampleName = (english: string, language: Language): string =>
  language === 'en'
    ? english
    : (EXAMPLE_NAMES[english]?.[language] ?? english.replaceAll('.', ','));
