import type { StepFile, Token, Value } from './step';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';
const LENGTH = 22;

const FNV_OFFSET = 0x6c62272e07bb014262b821756295c58dn;
const FNV_PRIME = 2n ** 88n + 0x13bn;

/** FNV-1a in 128 bits. The platform's own hashes are absent from a page that is not secure. */
const hashOf = (text: string): bigint =>
  new TextEncoder()
    .encode(text)
    .reduce((hash, byte) => BigInt.asUintN(128, (hash ^ BigInt(byte)) * FNV_PRIME), FNV_OFFSET);

/** In IFC's 22 digits, of which the first holds two bits. */
function globalIdOf(text: string): string {
  const hash = hashOf(text);
  const digit = (place: number): number => Number((hash >> BigInt(6 * place)) & 63n);
  return Array.from({ length: LENGTH }, (_, index) => DIGITS[digit(LENGTH - 1 - index)]).join('');
}

/** Adds the entities that have a GUID. It follows from the owner, the entity's type and its key. */
export class Roots {
  private readonly owner: string;

  constructor(
    private readonly file: StepFile,
    identity: unknown,
  ) {
    this.owner = globalIdOf(JSON.stringify(identity));
  }

  /** An IfcRoot. Its attributes are given from Name on. */
  add(type: string, key: string, ...attributes: Value[]): Token {
    return this.file.add(type, globalIdOf(`${type} ${key} ${this.owner}`), null, ...attributes);
  }

  /** An IfcRelationship, which needs no name or description. */
  relate(type: string, key: string, ...attributes: Value[]): Token {
    return this.add(type, key, null, null, ...attributes);
  }
}
