/** Some mail programs encode an address, and a scanner that passes it on encodes it again. */
const percentDecoded = (text: string): string =>
  text.replace(/%(?:25)*([0-7][\da-f])/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );

/**
 * The payload of a link, of a `location.hash` or of a bare payload; empty where there is none.
 * The encoding, line breaks and closing punctuation that it picks up in a mail are left out.
 */
export function payloadOf(urlOrPayload: string): string {
  const text = percentDecoded(urlOrPayload);
  // The last, since the name of a folder may hold an encoded one.
  const hash = urlOrPayload.includes('#') ? text.lastIndexOf('#') : text.lastIndexOf('#tn');
  if (hash < 0 && text.includes('://')) return '';
  return text
    .slice(hash + 1)
    .replace(/\s/g, '')
    .replace(/(?<=\w)[.,;:!?)\]>"']{1,4}$/, '');
}
