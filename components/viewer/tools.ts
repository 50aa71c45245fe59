/** What the first frame can do without. It loads once that is drawn. */
export { brokenBodyOf } from './breakout';
export { BreakoutCaption } from './BreakoutCaption';
export { EditingHint } from './controls/EditingHint';
export { explosionOf } from './explosion/moves';
export { ForceArrows } from './forces/ForceArrows';
export { CounterButtons } from './overlay/CounterButtons';
export { DimensionEditor } from './overlay/DimensionEditor';
export { Grips } from './overlay/Grips';
export { hostInFiber } from './scene/fiber-host';
