/** The site's fields that only the report reads. They reach `Site` as they are. */
export const reportFields = {};
