import type { sharing as english } from '../en/sharing';
import type { Translation } from '../language';

export const sharing: Translation<typeof english> = {
  'sharing.address.invalid': 'Geben Sie eine Webadresse an, etwa https://example.org/joints/',
  'sharing.address.login': 'Lassen Sie Benutzername und Passwort weg: Jeder Link würde sie zeigen.',
  'sharing.address.local':
    'Diese Adresse ist lokal oder privat; ein Auftraggeber kann sie nicht öffnen.',
};
