/* The fields are free text. What is not plainly one number or one address is shown without a link. */

export function phoneAddress(phone: string): string | undefined {
  // The 0 of "+49 (0)89" is not dialled from abroad.
  const dialled = phone.replace(/^(\s*\+\d+\s*)\(0\)/, '$1').replace(/[\s()./–-]/g, '');
  return /^\+?\d{3,15}$/.test(dialled) ? `tel:${dialled}` : undefined;
}

export function mailAddress(email: string): string | undefined {
  const address = email.trim();
  const isPlain = /^[\p{L}\d.+'_-]+@[\p{L}\d.-]+$/u.test(address);
  return isPlain ? `mailto:${encodeURI(address)}` : undefined;
}
