/** The line that opens or closes a block of code. */
export const FENCE = /^\s*(```|~~~)[\w`~ -]*$/;

/** The rule under the header of a table. */
export const RULE = /^(?=.*\|)(?=.*--)[\s|:+-]+$/;
