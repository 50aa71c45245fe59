import type { Section } from './fields';
import type { Message, Text } from './message';

export interface ForceColumn {
  /** Its key in a load row. */
  name: string;
  symbol: string;
  /** A moment has its unit. A force is in kN. */
  unit?: 'kNm';
  /** What it is, and what its sign means. */
  description: Message;
  /** The sign under which it only presses the joint on to its base, and pulls no anchor. */
  presses?: 1 | -1;
  /** A change of its sign leaves nothing open: that is checked, or no fastener takes both senses. */
  mayAlternate?: true;
}

/** How a connection type is presented and edited. */
export interface Connection<Joint> {
  title: Message;
  purpose: Message;
  forces: readonly ForceColumn[];
  /** Whether the sustained share of a load row plays a part. */
  creeps?: (joint: Joint) => boolean;
  /** Whether it stands on anchors in concrete, whose forces can be listed. */
  isAnchored?: (joint: Joint) => boolean;
  /** A joint whose checks pass. */
  example: Joint;
  /** The product or shape in a few words. */
  product: (joint: Joint) => Text;
  /** The fields and choices that exist for this joint, in the order in which they are shown. */
  form: (joint: Joint) => Section[];
  /**
   * Brings the rest of a joint into line after one choice: a pattern that the new bracket has,
   * and no maker's figure left over from another product.
   */
  reconcile: (joint: Joint, previous: Joint) => Joint;
  /** Records what an edit of any kind, typed and dragged ones too, has put in doubt. */
  afterEdit?: (joint: Joint, previous: Joint) => Joint;
}
