/** The line that opens or closes a block of code. */
export const FENCE = /^\s*(```|~~~)[\w`~ -]*$/;

/** The rule under the header of a table, also as psql and MySQL print one. */
export const RULE = /^(?=.*[|+])(?=.*--)[\s|:+-]+$/;

/** What those two print below it. */
export const ROW_COUNT = /^\(?\d+ rows?(?:\)$| in set)/;
