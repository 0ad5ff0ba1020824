/** The version of every result's JSON. Fields may be added within a version, but never removed or changed. */
export const SCHEMA_VERSION = 1;
