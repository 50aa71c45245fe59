import type { sharing as english } from '../en/sharing';
import type { Translation } from '../language';

export const sharing: Translation<typeof english> = {
  'sharing.address.invalid': 'Indicare un indirizzo web, ad esempio https://example.org/joints/',
  'sharing.address.login': 'Omettere nome utente e password: ogni link li mostrerebbe.',
  'sharing.address.local':
    'Questo indirizzo è locale o privato, quindi un committente non può aprirlo.',
};
