export const sharing = {
  'sharing.address.invalid': 'Give a web address, such as https://example.org/joints/',
  'sharing.address.login': 'Leave out the user name and password: every link would show them.',
  'sharing.address.local': 'This address is local or private, so a client cannot open it.',
} as const;
