/**
 * A running count of the rules' work, in units of about one cell looked at. It is the same on every machine, so
 * a replay that is too costly is refused everywhere or nowhere.
 */
export const effort = { units: 0 };
