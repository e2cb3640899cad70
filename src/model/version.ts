/** The release of Oracle's guide that is implemented. Pages and servers compare against this form. */
export const ORACLE_RELEASE = '25.08';
